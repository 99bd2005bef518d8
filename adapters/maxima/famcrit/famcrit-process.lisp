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

(defun named-file (name)
  (native-pathname (if *file-names-are-bytes* (map 'string #'code-char (string-bytes name)) name)))

(defun open-file (name &rest options)
  (apply #'open (named-file name) (append options #-gcl '(:external-format :utf-8))))

(defvar *own-random-state* (make-random-state t))

(defun temporary-file (type)
  ;; Some Lisps take the seed from the clock, so two that start together need their ids.
  (format nil "~a/famcrit-~d-~36r.~a" maxima::$maxima_tempdir
          #+sbcl (sb-unix:unix-getpid) #+(or gcl ecl) (si::getpid) #-(or sbcl gcl ecl) 0
          (random (expt 2 60) *own-random-state*) type))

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

(defparameter *end-line* "famcrit: end of output"
  "What launch.sh prints when its child has ended.")

#+(or gcl ecl)
(defun start-child (path)
  ;; The paths travel in the environment, so that no shell reads them.
  (si::setenv "FAMCRIT_CHILD" path)
  (si::setenv "FAMCRIT_LAUNCHER" (namestring (own-file "launch.sh")))
  (si::setenv "FAMCRIT_PIPE" #+gcl (temporary-file "pipe") #+ecl "")
  ;; GCL's run-process prints a line on the standard error, at which wxMaxima stops the
  ;; worksheet. Its quiet pipes go only one way, so the output comes through a named one.
  #+gcl
  (let ((pipe (si::getenv "FAMCRIT_PIPE")))
    (close (open "| mkfifo -m 600 \"$FAMCRIT_PIPE\" 2>/dev/null" :direction :output))
    (unless (probe-file pipe)
      (fail "cannot make a pipe in ~a; set maxima_tempdir to a directory that can be written." maxima::$maxima_tempdir))
    (make-child :input (open "| . \"$FAMCRIT_LAUNCHER\"" :direction :output)
                :output (open pipe)))
  #+ecl
  (let ((process (nth-value 2 (ext:run-program "/bin/sh" '("-c" ". \"$FAMCRIT_LAUNCHER\"")
                                               :input :stream :output :stream :error nil
                                               :wait nil :external-format :utf-8))))
    (make-child :input (ext:external-process-input process)
                :output (ext:external-process-output process)
                :handle process)))

#+sbcl
(defun start-child (path)
  "Returns nil if the program cannot be run."
  (let ((process (ignore-errors
                  (sb-ext:run-program path nil :input :stream :output :stream :error :output
                                               :wait nil :external-format :utf-8))))
    (and process
         (make-child :input (sb-ext:process-input process)
                     :output (sb-ext:process-output process)
                     :handle process))))

(defun output-ready-p (child)
  #+gcl (listen (child-output child))
  #-gcl (handler-case
            (let ((char (read-char-no-hang (child-output child) nil :end)))
              (when (characterp char)
                (unread-char char (child-output child)))
              char)
          (stream-error () t)))

(defun receive-line (child)
  "Returns nil if the child has ended."
  (let ((line (handler-case (read-line (child-output child) nil)
                (stream-error () nil))))
    (and line (string/= line *end-line*) (string-right-trim '(#\Return) line))))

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
