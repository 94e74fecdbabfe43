;;; addresses.el --- Writing network addresses  -*- lexical-binding: t -*-

(defun format-network-address--numbers (address count limit)
  "Return the first COUNT numbers of ADDRESS if none is above LIMIT, and the port after them is one too."
  (let ((numbers (append address nil)))
    (and (seq-every-p (lambda (number) (and (natnump number) (<= number 65535))) numbers)
         (<= (apply #'max (take count numbers)) limit)
         (take count numbers))))

(defun format-network-address (address &optional omit-port)
  "Return the text for ADDRESS, without its port if OMIT-PORT; or nil if it is no address.
It is a vector of four or eight numbers and perhaps a port, a local name, or (FAMILY . BYTES)."
  (cond ((stringp address) address)
        ((consp address) (format "<Family %d>" (car address)))
        ((and (vectorp address) (memq (length address) '(4 5 8 9)))
         (let* ((long (> (length address) 5))
                (numbers (format-network-address--numbers address (if long 8 4) (if long 65535 255)))
                (host (mapconcat (lambda (number) (format (if long "%x" "%d") number)) numbers (if long ":" "."))))
           (cond ((null numbers) nil)
                 ((or omit-port (= (length numbers) (length address))) host)
                 (t (format (if long "[%s]:%d" "%s:%d") host (aref address (length numbers)))))))))
