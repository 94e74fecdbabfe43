;;; output.el --- Collecting and showing output  -*- lexical-binding: t -*-

(defmacro with-output-to-string (&rest body)
  "Run BODY and return what it printed to `standard-output'."
  (declare (indent 0))
  `(el2js--output-to-string (lambda () ,@body nil)))

(defmacro with-temp-message (text &rest body)
  "Show TEXT, unless it is nil, and run BODY."
  (declare (indent 1))
  (let ((shown (make-symbol "shown")))
    `(let ((,shown ,text))
       (when ,shown (message "%s" ,shown))
       (unwind-protect (progn ,@body)
         (when ,shown (message nil))))))

(defun readablep (object)
  "Return the printed form of OBJECT, or nil if that could not be read back."
  (catch 'unreadable
    (let ((print-unreadable-function (lambda (_object _escape) (throw 'unreadable nil))))
      (prin1-to-string object))))
