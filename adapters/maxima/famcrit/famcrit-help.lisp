;;; Adds the entries of help.txt to Maxima's manual, for ? famcrit and describe(famcrit).

(in-package :famcrit)

(defun help-entries ()
  "Returns the index: each name with its file, the offset and length of its text, and its chapter."
  (with-open-file (in (own-file "help.txt"))
    (let ((starts nil)
          (heading " -- Function: "))
      (do ((offset 0 (+ offset (length line) 1))
           (line nil))
          ((null (setf line (read-line in nil)))
           (mapcar (lambda (start end) (list (car start) "help.txt" (cdr start) (- end (cdr start)) "famcrit"))
                   starts (cons offset (mapcar #'cdr starts))))
        (when (eql (mismatch heading line) (length heading))
          (push (cons (subseq line (length heading) (position #\Space line :start (length heading))) offset)
                starts))))))

(cl-info::load-info-hashtables (own-file "") (help-entries) nil)
