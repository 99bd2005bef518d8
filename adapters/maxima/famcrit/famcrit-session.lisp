;;; Living in the user's session: settings, errors and notes.

(in-package :famcrit)

(defvar *command* "famcrit"
  "The name of the running command, which starts every message.")

(defvar *user-modulus* nil
  "The value of modulus outside the running command.")

(defparameter *standard-settings*
  '((maxima::$simp . t) (maxima::$numer) (maxima::$float) (maxima::$%enumer)
    (maxima::modulus) (maxima::$algebraic) (maxima::$ratprint)
    (maxima::$radexpand . t) (maxima::$domain . maxima::$real) (maxima::$negdistrib . t)
    (maxima::$expop . 0) (maxima::$expon . 0)
    (maxima::$exponentialize) (maxima::$demoivre) (maxima::$halfangles) (maxima::$trigexpand)
    (maxima::$powerdisp) (maxima::$pfeformat) (maxima::$exptdispflag . t)
    (maxima::$sqrtdispflag . t) (maxima::$%edispflag)
    (*print-base* . 10) (*read-base* . 10) (*print-radix*) (*print-pretty*)
    (*read-default-float-format* . double-float))
  "The settings that could alter a question or an answer, with Maxima's defaults.")

(defun call-as-command (name function)
  (let ((*command* name)
        (*user-modulus* (or *user-modulus* (symbol-value 'maxima::modulus))))
    (progv (mapcar #'car *standard-settings*) (mapcar #'cdr *standard-settings*)
      (funcall function))))

(defun fail (control &rest arguments)
  "Signals a Maxima error."
  ;; The message may quote the user, so it must not serve as a format string.
  (maxima::merror "~A" (format nil "~a: ~?" *command* control arguments)))

(defun print-note (sentence)
  (format t "~&~a: ~a~%" *command* sentence))

(defun maxima-list (items)
  (cons '(maxima::mlist maxima::simp) items))

(defun operator (expression)
  (and (consp expression) (consp (car expression)) (caar expression)))

(defun subscripted-p (expression)
  (and (operator expression) (member 'maxima::array (cdar expression))))

(defun plain-name (symbol)
  "Returns the name of a Maxima symbol as the user sees it."
  (maxima::print-invert-case (maxima::stripdollar symbol)))

(defun named-symbol (name)
  (maxima::intern-invert-case (concatenate 'string "$" name)))

(defun expression-string (expression)
  (coerce (maxima::mstring expression) 'string))

(defun excerpt (text)
  (if (> (length text) 70)
      (concatenate 'string (subseq text 0 67) "...")
      text))

(defun quoted (expression)
  "Returns the start of an expression, for a message."
  (excerpt (expression-string expression)))
