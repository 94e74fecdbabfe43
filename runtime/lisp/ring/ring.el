;;; ring.el --- Rings of fixed size  -*- lexical-binding: t -*-

;; A ring is (OLDEST COUNT . SLOTS), as in Emacs, since programs print and save rings.  The items
;; occupy COUNT slots of the vector from OLDEST on, wrapping around.  Index 0 is the newest.

(defun make-ring (size)
  "Return an empty ring with room for SIZE items."
  `(0 0 . ,(make-vector size nil)))

(defun ring-p (object)
  "Whether OBJECT is a ring."
  (pcase object (`(,(pred integerp) ,(pred integerp) . ,(pred vectorp)) t)))

(defun ring-length (ring)
  "Return how many items RING holds."
  (cadr ring))

(defun ring-size (ring)
  "Return how many items RING has room for."
  (length (cddr ring)))

(defun ring-empty-p (ring)
  "Whether RING holds nothing."
  (= (ring-length ring) 0))

(defun ring-copy (ring)
  "Return a copy of RING."
  `(,(car ring) ,(ring-length ring) . ,(copy-sequence (cddr ring))))

(defun ring-plus1 (slot size)
  "Return the slot after SLOT among SIZE."
  (if (= (1+ slot) size) 0 (1+ slot)))

(defun ring-minus1 (slot size)
  "Return the slot before SLOT among SIZE."
  (1- (if (= slot 0) size slot)))

(defun ring-index (index oldest count size)
  "Return the slot, among SIZE, of item INDEX of the COUNT that start at slot OLDEST."
  (mod (+ oldest (mod (- -1 index) count)) size))

(defun ring--slot (ring index)
  "Return the slot of item INDEX of RING."
  (ring-index index (car ring) (ring-length ring) (ring-size ring)))

(defun ring-ref (ring index)
  "Return item INDEX of RING, counting from the newest and wrapping around."
  (when (ring-empty-p ring)
    (error "Accessing an empty ring"))
  (aref (cddr ring) (ring--slot ring index)))

(defun ring-elements (ring)
  "Return a list of the items of RING, newest first."
  (let (items)
    (dotimes (age (ring-length ring) items)
      (push (ring-ref ring (- -1 age)) items))))

(defun ring-insert (ring item)
  "Add ITEM to RING as the newest, dropping the oldest if RING is full."
  (let ((size (ring-size ring)) (count (ring-length ring)))
    (aset (cddr ring) (mod (+ (car ring) count) size) item)
    (if (< count size)
        (setcar (cdr ring) (1+ count))
      (setcar ring (ring-plus1 (car ring) size)))
    item))

(defun ring-insert-at-beginning (ring item)
  "Add ITEM to RING as the oldest, dropping the newest if RING is full."
  (let ((size (ring-size ring)))
    (aset (cddr ring) (setcar ring (ring-minus1 (car ring) size)) item)
    (setcar (cdr ring) (min size (1+ (ring-length ring))))))

(defun ring-remove (ring &optional index)
  "Remove item INDEX of RING, by default the oldest, and return it."
  (when (ring-empty-p ring)
    (error "Ring empty"))
  (let* ((slots (cddr ring))
         (position (mod (or index -1) (ring-length ring)))
         (item (ring-ref ring position)))
    (while (> position 0)
      (aset slots (ring--slot ring position) (ring-ref ring (setq position (1- position)))))
    (aset slots (ring--slot ring 0) nil)
    (setcar (cdr ring) (1- (ring-length ring)))
    item))

(defun ring-member (ring item)
  "Return the index of the newest item of RING that is `equal' to ITEM, or nil."
  (let ((index 0) (count (ring-length ring)))
    (while (and (< index count) (not (equal item (ring-ref ring index))))
      (setq index (1+ index)))
    (and (< index count) index)))

(defun ring--neighbour (ring item distance)
  "Return the item of RING that is DISTANCE older than ITEM."
  (ring-ref ring (+ distance (or (ring-member ring item) (error "Item is not in the ring: `%s'" item)))))

(defun ring-next (ring item)
  "Return the item of RING just older than ITEM."
  (ring--neighbour ring item 1))

(defun ring-previous (ring item)
  "Return the item of RING just newer than ITEM."
  (ring--neighbour ring item -1))

(defun ring-resize (ring size)
  "Give RING room for SIZE items, dropping the oldest of those that do not fit."
  (when (integerp size)
    (let ((slots (make-vector size nil)) (count (min size (ring-length ring))))
      (if (ring-empty-p ring)
          (progn (setcar ring 0) (setcdr ring (cons 0 slots)))
        (dotimes (index count)
          (aset slots (- count index 1) (ring-ref ring index)))
        (setcdr ring (cons count slots))
        (setcar ring 0)))))

(defun ring-extend (ring extra)
  "Give RING room for EXTRA more items."
  (when (and (integerp extra) (> extra 0))
    (ring-resize ring (+ (ring-size ring) extra))))

(defun ring-insert+extend (ring item &optional grow)
  "Add ITEM to RING as the newest.  With GROW, a full RING gets more room first."
  (when (and grow (= (ring-length ring) (ring-size ring)))
    (ring-extend ring 1))
  (ring-insert ring item))

(defun ring-remove+insert+extend (ring item &optional grow)
  "Make ITEM the newest of RING and its only occurrence.  GROW is as in `ring-insert+extend'."
  (while-let ((index (ring-member ring item)))
    (ring-remove ring index))
  (ring-insert+extend ring item grow))

(defun ring-convert-sequence-to-ring (sequence)
  "Return SEQUENCE, newest first, as a ring.  A ring is returned as it is."
  (if (ring-p sequence)
      sequence
    (let ((ring (make-ring (length sequence))))
      ;; Emacs leaves out an element that equals the newest item.
      (mapc (lambda (item)
              (when (or (ring-empty-p ring) (not (equal item (ring-ref ring 0))))
                (ring-insert-at-beginning ring item)))
            sequence)
      ring)))
