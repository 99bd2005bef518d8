;;; A child process that is spoken to in lines. All that differs between Lisps is here.

(in-package :famcrit)

(defstruct child input output handle)

(defun native-pathname (path)
  #+sbcl (sb-ext:parse-native-namestring path)
  #-sbcl (pathname path))

(defparameter *file-names-are-bytes* #+ecl (< ext:+ecl-version-number+ 230000) #-ecl nil
  "True where strings are Unicode, and yet each character of a file's name is taken for a byte.")

(defun read-file-name (pathname)
  "Returns the name that is the first line of a file."
  (with-open-file (in pathname #-gcl :external-format #-gcl (if *file-names-are-bytes* :latin-1 :utf-8))
    (read-line in nil)))

(defun create-file (name)
  (open (native-pathname (if *file-names-are-bytes* (map 'string #'code-char (string-bytes name)) name))
        :direction :output :if-exists :supersede #-gcl :external-format #-gcl :utf-8))

(defun file-p (path)
  (let ((found (ignore-errors (probe-file (native-pathname path)))))
    (and found (pathname-name found) t)))

(defun split (string separator)
  (do* ((start 0 (1+ end))
        (end (position separator string) (position separator string :start start))
        (parts (list (subseq string 0 end)) (cons (subseq string start end) parts)))
       ((null end) (nreverse parts))))

(defun find-program (name)
  "Returns the path of a program, looking along PATH if the name has no directory."
  (find-if #'file-p
           (if (find-if (lambda (char) (find char "/\\")) name)
               (list name)
               (mapcar (lambda (directory) (format nil "~a/~a~a" directory name #+win32 ".exe" #-win32 ""))
                       (split (or (maxima::maxima-getenv "PATH") "") #+win32 #\; #-win32 #\:)))))

;;; GCL splits a command at spaces, cannot see the end of a child's output without
;;; blocking, and is wrecked by a write to a dead child. So there a shell takes the
;;; path from the environment, announces the child's end, and swallows further input.
;;; Its first echo ends the line that GCL prints about every child.
#+gcl
(progn
  (defparameter *end-line* "famcrit: end of output")

  (defun start-child (path)
    (si::setenv "FAMCRIT_CHILD" path)
    (si::setenv "FAMCRIT_LAUNCHER"
                (format nil "echo >&2; trap '' INT; exec 2>&1; \"$FAMCRIT_CHILD\"; printf '\\n%s\\n' '~a'; exec cat >/dev/null"
                        *end-line*))
    (let ((stream (si::run-process "/bin/sh" '("-c" "eval${IFS}\"$FAMCRIT_LAUNCHER\""))))
      (make-child :input (two-way-stream-output-stream stream)
                  :output (two-way-stream-input-stream stream))))

  (defun output-ready-p (child)
    (listen (child-output child)))

  (defun receive-line (child)
    (let ((line (read-line (child-output child) nil)))
      (and (not (equal line *end-line*)) line))))

#-gcl
(progn
  (defun start-child (path)
    "Returns nil if the program cannot be run."
    (ignore-errors
     #+sbcl
     (let ((process (sb-ext:run-program path nil :input :stream :output :stream :error :output
                                                 :wait nil :external-format :utf-8)))
       (make-child :input (sb-ext:process-input process)
                   :output (sb-ext:process-output process)
                   :handle process))
     #+ecl
     (let ((process (nth-value 2 (ext:run-program path nil :input :stream :output :stream :error :output
                                                           :wait nil :external-format :utf-8))))
       (make-child :input (ext:external-process-input process)
                   :output (ext:external-process-output process)
                   :handle process))))

  (defun output-ready-p (child)
    (handler-case
        (let ((char (read-char-no-hang (child-output child) nil :end)))
          (when (characterp char)
            (unread-char char (child-output child)))
          char)
      (stream-error () t)))

  (defun receive-line (child)
    (handler-case (read-line (child-output child) nil)
      (stream-error () nil))))

(defun send-line (child line)
  "Writes a line. If the child has ended, the next read says so."
  (handler-case
      (progn (write-line line (child-input child))
             (finish-output (child-input child)))
    (stream-error () nil)))

(defun await-output (child &optional seconds)
  "Waits until receive-line has something to return, or returns nil after that many seconds."
  ;; A blocking read would hold off Ctrl-C on GCL. The pause grows with the wait, so
  ;; that it adds a twentieth to a short call and costs nothing in a long one.
  (do* ((waited 0d0 (+ waited pause))
        (pause 2d-4 (min 2d-2 (max 2d-4 (/ waited 20)))))
       ((output-ready-p child) t)
    (when (and seconds (> waited seconds))
      (return nil))
    (sleep pause)))

(defun stop-child (child)
  (ignore-errors (close (child-input child) :abort t))
  (ignore-errors (close (child-output child) :abort t))
  #+sbcl (when (sb-ext:process-alive-p (child-handle child))
           (sb-ext:process-kill (child-handle child) 9))
  #+ecl (ignore-errors
         (ext:terminate-process (child-handle child) t)
         (ext:external-process-wait (child-handle child) t)))
