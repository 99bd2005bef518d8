;;; The one famcritd of this session. It ends by itself when Maxima's end of its
;;; pipes closes, however Maxima ends.

(in-package :famcrit)

(defparameter *protocol-version* 1)
(defparameter *greeting-seconds* 10)

(defvar *daemon* nil)
(defvar *last-id* 0)
(defvar *limits* nil
  "The limits of the daemon that can be raised.")

(defun recorded-binary ()
  (let ((record (merge-pathnames "famcritd.path" *home*)))
    (and (probe-file record) (read-file-name record))))

(defun find-binary ()
  (let ((chosen (maxima::maxima-getenv "FAMCRITD")))
    (if (plusp (length chosen))
        (or (find-program chosen)
            (fail "FAMCRITD names ~a, which does not exist; set it to the path of famcritd, or unset it."
                  chosen))
        (or (find-program (or (recorded-binary) "famcritd"))
            (find-program "famcritd")
            (fail "cannot find famcritd; run \"famcritd install maxima\", or put it on PATH, or set FAMCRITD to its path.")))))

(defun send-message (method params &optional id)
  (send-line *daemon*
             (json-text `(:object ("jsonrpc" . "2.0") ,@(and id `(("id" . ,id)))
                                  ("method" . ,method) ("params" :object ,@params)))))

(defun stop-daemon ()
  (when *daemon*
    (stop-child (shiftf *daemon* nil))))

(defun greet-daemon (path)
  "Fails unless the program just started is a famcritd that speaks our protocol."
  (send-message "famcrit/version" nil (incf *last-id*))
  (let* ((line (and (await-output *daemon* *greeting-seconds*) (receive-line *daemon*)))
         (result (ignore-errors (field (parse-json line) "result")))
         (version (ignore-errors (field result "protocol_version"))))
    (cond ((eql version *protocol-version*) (setf *limits* (field result "limits")))
          (version
           (fail "~a speaks protocol ~a, but this package speaks ~a; run \"famcritd install maxima\" with that binary, and load famcrit again."
                 path version *protocol-version*))
          (t
           (fail "~a does not answer as famcritd does~@[ (it said: ~a)~]; set FAMCRITD to the right binary, or run \"famcritd install maxima\"."
                 path (and (plusp (length line)) (excerpt line)))))))

(defun start-daemon ()
  #-(or gcl ecl sbcl)
  (fail "this Maxima runs on ~a, but famcrit needs SBCL, GCL or ECL." (lisp-implementation-type))
  (let ((path (find-binary))
        (greeted nil))
    (setf *daemon* (or (start-child path)
                       (fail "cannot run ~a; make it executable, or set FAMCRITD to the right binary." path)))
    (unwind-protect (progn (greet-daemon path) (setf greeted t))
      (unless greeted (stop-daemon)))))

(defun reply-p (line id)
  "Tells the reply from diagnostics, and from replies to requests that were interrupted."
  (flet ((has-id (id)
           (let ((start (format nil "{\"jsonrpc\":\"2.0\",\"id\":~a," id)))
             (eql (mismatch start line) (length start)))))
    ;; A request too large to be read is refused without its id.
    (or (has-id id) (has-id "null"))))

(defun exchange (method params)
  "Returns the line that answers a request, or nil if the daemon has ended."
  (let ((id (incf *last-id*))
        (state :mid-line))
    (unwind-protect
         (progn
           (send-message method params id)
           (loop
             (setf state :waiting)
             (await-output *daemon*)
             (setf state :mid-line)
             (let ((line (receive-line *daemon*)))
               (cond ((null line) (return nil))
                     ((reply-p line id) (setf state :answered) (return line))))))
      ;; Ctrl-C comes through here.
      (case state
        (:waiting (send-message "$/cancelRequest" `(("id" . ,id))))
        (:mid-line (stop-daemon))))))

(defun with-options (sentence)
  "Puts Maxima's options for the flags of the shell in a sentence of the daemon's."
  (flet ((replace-flag (flag words)
           (let ((start (search flag sentence)))
             (when start
               (setf sentence (concatenate 'string (subseq sentence 0 start) words
                                           (subseq sentence (+ start (length flag)))))))))
    (let* ((start (search "with --set " sentence))
           (end (and start (search "=1" sentence :start2 start))))
      (when end
        (let ((name (subseq sentence (+ start (length "with --set ")) end)))
          (replace-flag (format nil "--set ~a=1" name) (format nil "values = [~a = 1]" name)))))
    (replace-flag " (--set)" "")
    (replace-flag "with --coordinates" "with coordinates = [p, q]")
    sentence))

(defun call-daemon (method params)
  "Returns the result of a request, or fails with the daemon's message."
  (let* ((line (or (and *daemon* (exchange method params))
                   (progn (start-daemon) (exchange method params))
                   (fail "famcritd ended before it answered; the next call will start it again.")))
         (reply (parse-json line))
         (failure (field reply "error")))
    (when failure
      (let ((limit (field (field failure "data") "limit")))
        (fail "~a~@[ (for Maxima, set FAMCRIT_MAX_~:@(~a~) in the environment)~]"
              (with-options (field failure "message")) (and (field *limits* limit) limit))))
    (field reply "result")))
