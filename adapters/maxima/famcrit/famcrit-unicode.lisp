;;; Text beyond ASCII. The strings of SBCL and ECL hold characters; those of GCL, the bytes of UTF-8.

(in-package :famcrit)

(defparameter *strings-are-bytes* (<= char-code-limit 256))

(defun utf-8-bytes (code)
  (flet ((tail (shift) (logior #x80 (ldb (byte 6 shift) code))))
    (cond ((< code #x80) (list code))
          ((< code #x800) (list (logior #xc0 (ash code -6)) (tail 0)))
          ((< code #x10000) (list (logior #xe0 (ash code -12)) (tail 6) (tail 0)))
          (t (list (logior #xf0 (ash code -18)) (tail 12) (tail 6) (tail 0))))))

(defun string-bytes (string)
  (let ((codes (map 'list #'char-code string)))
    (if *strings-are-bytes* codes (mapcan #'utf-8-bytes codes))))

(defun write-code-point (code out)
  (dolist (unit (if *strings-are-bytes* (utf-8-bytes code) (list code)))
    (write-char (code-char unit) out)))

(defun printed-length (string)
  (if *strings-are-bytes*
      (count-if-not (lambda (char) (<= #x80 (char-code char) #xbf)) string)
      (length string)))
