;;; ast-interpreter.el --- A small language run by pcase, with non-local exits  -*- lexical-binding: t -*-

(require 'pcase)

(define-error 'toy-failure "The toy program gave up")

(defvar toy-variables nil "Alist of the variables in scope.")
(defvar toy-procedures nil "Alist of procedures, each a name, parameters and a body.")
(defvar toy-steps 0 "Number of nodes evaluated so far.")

(defun toy-cell (name)
  "Return the binding of the variable NAME."
  (or (assq name toy-variables) (signal 'toy-failure (list -1))))

(defun toy-run-all (nodes)
  "Evaluate NODES in order and return the last value."
  (let (value)
    (dolist (node nodes value)
      (setq value (toy-run node)))))

(defun toy-call (name values)
  "Call the procedure NAME with VALUES."
  (pcase-let ((`(,parameters . ,body) (cdr (assq name toy-procedures))))
    (let ((toy-variables (mapcar (lambda (parameter) (cons parameter (pop values))) parameters)))
      (catch 'toy-return (toy-run-all body)))))

(defun toy-run (node)
  "Return the value of NODE."
  (setq toy-steps (1+ toy-steps))
  (pcase node
    ((pred integerp) node)
    ((pred symbolp) (cdr (toy-cell node)))
    (`(add ,a ,b) (+ (toy-run a) (toy-run b)))
    (`(sub ,a ,b) (- (toy-run a) (toy-run b)))
    (`(mul ,a ,b) (* (toy-run a) (toy-run b)))
    (`(div ,a ,b) (/ (toy-run a) (toy-run b)))
    (`(rem ,a ,b) (% (toy-run a) (toy-run b)))
    (`(less ,a ,b) (< (toy-run a) (toy-run b)))
    (`(same ,a ,b) (eql (toy-run a) (toy-run b)))
    (`(if ,test ,then . ,else) (if (toy-run test) (toy-run then) (toy-run-all else)))
    (`(set ,name ,value) (setcdr (toy-cell name) (toy-run value)))
    (`(with ,name ,value . ,body)
     (let ((toy-variables (cons (cons name (toy-run value)) toy-variables)))
       (toy-run-all body)))
    (`(forever . ,body) (catch 'toy-break (while t (toy-run-all body))))
    (`(break) (throw 'toy-break nil))
    (`(return ,value) (throw 'toy-return (toy-run value)))
    (`(fail ,value) (signal 'toy-failure (list (toy-run value))))
    (`(try ,body ,fallback)
     (condition-case problem
         (toy-run body)
       (toy-failure (cadr problem))
       (arith-error (toy-run fallback))))
    (`(,name . ,arguments) (toy-call name (mapcar #'toy-run arguments)))))

(defconst toy-program
  '((divisor (a b)
             (if (same b 0) (return a))
             (divisor b (rem a b)))
    (hailstones (n)
                (with steps 0
                      (forever (if (same n 1) (return steps))
                               (if (less 40 steps) (fail n))
                               (set n (if (same (rem n 2) 0) (div n 2) (add (mul n 3) 1)))
                               (set steps (add steps 1)))))
    (main (limit)
          (with total 0
                (with i 1
                      (forever (if (less limit i) (break))
                               (set total (add total (divisor (mul i 7919) 5040)))
                               (set total (add total (try (hailstones i) 0)))
                               (set total (sub total (try (div i (rem i 3)) 17)))
                               (set total (rem (mul total 3) 1000003))
                               (set i (add i 1))))
                total))))

(defun bench-run ()
  (let ((toy-procedures toy-program)
        (toy-steps 0))
    (list (toy-run '(main 10000)) toy-steps)))
