;;; famcrit for Maxima. The mathematics is done by famcritd; these files ask it.
;;;
;;; GCL and ECL would need a C compiler, so they interpret the files. Work that grows
;;; with an answer is therefore left to compiled functions of Lisp and Maxima.

(defpackage :famcrit
  (:use :common-lisp))

(in-package :famcrit)

(defparameter *home* (maxima::maxima-load-pathname-directory)
  "The directory that holds this file.")

(defun own-file (name)
  (merge-pathnames (concatenate 'string "famcrit/" name) *home*))

#+sbcl
(defun compiled (source)
  "Returns a compiled copy of a file, kept in maxima_objdir, or nil if none can be written."
  (let* ((text (with-open-file (in source :external-format :latin-1)
                 (let ((buffer (make-string (file-length in))))
                   (read-sequence buffer in)
                   buffer)))
         (copy (sb-ext:parse-native-namestring
                (format nil "~a/famcrit/~a-~x.fasl" maxima::$maxima_objdir (pathname-name source) (sxhash text)))))
    (or (probe-file copy)
        ;; Another Maxima may be at the same work, so the copy takes its name only when whole.
        (let ((draft (make-pathname :type (format nil "draft~d" (sb-unix:unix-getpid)) :defaults copy))
              (*error-output* (make-broadcast-stream)))
          (ignore-errors
           (compile-file source :output-file (ensure-directories-exist draft) :verbose nil :print nil)
           (rename-file draft copy))))))

;; Since 5.48, load looks in every folder below the user's before Maxima's own. The
;; prefix keeps these files from being taken for others, such as draw's gnuplot.lisp.
(let ((*load-verbose* nil))
  (dolist (name '("session" "unicode" "json" "process" "daemon" "decimal" "display" "famroot"
                  "text" "question" "answer" "table" "story" "map" "sheet" "gnuplot" "call" "commands" "help"))
    (let ((source (own-file (concatenate 'string "famcrit-" name ".lisp"))))
      (load (or #+sbcl (compiled source) source)))))
