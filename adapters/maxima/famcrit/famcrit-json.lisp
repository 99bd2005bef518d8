;;; JSON, as far as the daemon speaks it.
;;;
;;; An object is an association list with string keys, and an array is a list. On
;;; the way out an object starts with :object, and false is :false.

(in-package :famcrit)

(defun write-json-string (string out)
  (write-char #\" out)
  (if (find-if #'json-escaped-p string)
      (map nil (lambda (char)
                 (if (json-escaped-p char)
                     (format out "\\u~4,'0x" (char-code char))
                     (write-char char out)))
           string)
      (write-string string out))
  (write-char #\" out))

(defun json-escaped-p (char)
  (or (char< char #\Space) (char= char #\") (char= char #\\)))

(defun write-separated (items separator write out)
  (when items
    (funcall write (first items) out)
    (dolist (item (rest items))
      (write-string separator out)
      (funcall write item out))))

(defun write-json-member (member out)
  (write-json-string (car member) out)
  (write-char #\: out)
  (write-json (cdr member) out))

(defun write-json (value out)
  (cond ((stringp value) (write-json-string value out))
        ((numberp value) (princ value out))
        ((eq value t) (write-string "true" out))
        ((eq value :false) (write-string "false" out))
        ((eq (first value) :object)
         (write-char #\{ out)
         (write-separated (rest value) "," #'write-json-member out)
         (write-char #\} out))
        (t
         (write-char #\[ out)
         (write-separated value "," #'write-json out)
         (write-char #\] out))))

(defun json-text (value)
  (with-output-to-string (out) (write-json value out)))

;;; Replies can run to megabytes, so the Lisp reader, which is compiled, reads them.

(defun read-json-array (in char)
  (declare (ignore char))
  (read-delimited-list #\] in t))

(defun read-json-object (in char)
  (declare (ignore char))
  (do ((items (read-delimited-list #\} in t) (cddr items))
       (members nil (acons (first items) (second items) members)))
      ((null items) members)))

(defparameter *json-readtable*
  (let ((table (copy-readtable nil)))
    (set-macro-character #\[ #'read-json-array nil table)
    (set-macro-character #\{ #'read-json-object nil table)
    (set-syntax-from-char #\] #\) table)
    (set-syntax-from-char #\} #\) table)
    (set-syntax-from-char #\, #\Space table)
    (set-syntax-from-char #\: #\Space table)
    (set-syntax-from-char #\# #\a table)
    table))

(defun write-lisp-escape (text at out)
  "Rewrites the escape at that index for the Lisp reader, and returns the index after it."
  (let* ((letter (char text (1+ at)))
         (end (+ at (if (char= letter #\u) 6 2)))
         (code (case letter
                 (#\u (parse-integer text :start (+ at 2) :end end :radix 16))
                 (#\b 8) (#\t 9) (#\n 10) (#\f 12) (#\r 13)
                 (t (char-code letter)))))
    (write-char #\\ out)
    (write-code-point code out)
    end))

(defun with-lisp-escapes (text)
  (with-output-to-string (out)
    (do* ((start 0 (write-lisp-escape text at out))
          (at (position #\\ text) (position #\\ text :start start)))
         ((null at) (write-string text out :start start))
      (write-string text out :start start :end at))))

(defun parse-json (text)
  (let ((*readtable* *json-readtable*)
        (*package* (find-package :famcrit)))
    (values (read-from-string (with-lisp-escapes text)))))

(defun field (object key)
  "Returns a member of an object. One that is false, null or absent is nil."
  (let ((value (cdr (assoc key object :test #'equal))))
    (cond ((eq value 'true) t)
          ((symbolp value) nil)
          (t value))))
