;;; spring-cloth.el --- A hanging cloth simulated with floats in records  -*- lexical-binding: t -*-

(require 'cl-lib)

(defvar bench-seed 1
  "State of the generator behind `bench-random'.")

(defun bench-random (limit)
  "Return the next pseudo-random integer from 0 up to, but excluding, LIMIT."
  (setq bench-seed (% (* bench-seed 48271) 2147483647))
  (% bench-seed limit))

(cl-defstruct knot x y z (vx 0.0) (vy 0.0) (vz 0.0) mass pinned)
(cl-defstruct spring from to rest stiffness)

(defun knot-distance (a b)
  "Return the distance between the knots A and B."
  (let ((dx (- (knot-x b) (knot-x a)))
        (dy (- (knot-y b) (knot-y a)))
        (dz (- (knot-z b) (knot-z a))))
    (sqrt (+ (* dx dx) (* dy dy) (* dz dz)))))

(defun weave-knots (size)
  "Return a vector of SIZE by SIZE knots whose first row is pinned."
  (let ((knots (make-vector (* size size) nil)))
    (dotimes (index (length knots))
      (aset knots index (make-knot :x (* 0.1 (% index size))
                                   :y (* 0.1 (/ index size))
                                   :z (/ (bench-random 100) 5000.0)
                                   :mass (+ 0.05 (/ (bench-random 100) 2000.0))
                                   :pinned (< index size))))
    knots))

(defun weave-springs (knots size)
  "Return the springs between neighbouring KNOTS in rows of SIZE."
  (let (springs)
    (cl-flet ((join (i j)
                (let ((a (aref knots i)) (b (aref knots j)))
                  (push (make-spring :from a :to b :rest (knot-distance a b) :stiffness 90.0)
                        springs))))
      (dotimes (index (length knots))
        (when (> (% index size) 0) (join (1- index) index))
        (when (>= index size) (join (- index size) index))))
    springs))

(defun knot-push (knot x y z)
  "Give KNOT the impulse X, Y, Z."
  (let ((mass (knot-mass knot)))
    (cl-incf (knot-vx knot) (/ x mass))
    (cl-incf (knot-vy knot) (/ y mass))
    (cl-incf (knot-vz knot) (/ z mass))))

(defun spring-pull (spring dt)
  "Let SPRING act on its two knots for DT seconds."
  (let* ((a (spring-from spring))
         (b (spring-to spring))
         (length (knot-distance a b))
         (scale (/ (* dt (spring-stiffness spring) (- length (spring-rest spring))) length))
         (x (* scale (- (knot-x b) (knot-x a))))
         (y (* scale (- (knot-y b) (knot-y a))))
         (z (* scale (- (knot-z b) (knot-z a)))))
    (knot-push a x y z)
    (knot-push b (- x) (- y) (- z))))

(defun knot-move (knot dt)
  "Advance KNOT by DT seconds under gravity and drag."
  (setf (knot-vx knot) (* 0.995 (knot-vx knot))
        (knot-vy knot) (* 0.995 (knot-vy knot))
        (knot-vz knot) (* 0.995 (- (knot-vz knot) (* 9.81 dt))))
  (unless (knot-pinned knot)
    (cl-incf (knot-x knot) (* dt (knot-vx knot)))
    (cl-incf (knot-y knot) (* dt (knot-vy knot)))
    (cl-incf (knot-z knot) (* dt (knot-vz knot)))))

(defun bench-run ()
  (setq bench-seed 37)
  (let* ((knots (weave-knots 14))
         (springs (weave-springs knots 14)))
    (dotimes (_ 1500)
      (dolist (spring springs)
        (spring-pull spring 0.002))
      (cl-loop for knot across knots do (knot-move knot 0.002)))
    (format "%.9g" (cl-loop for knot across knots
                            sum (+ (knot-x knot) (* 2 (knot-y knot)) (* 3 (knot-z knot)))))))
