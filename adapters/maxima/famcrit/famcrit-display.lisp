;;; Objects that show less than they hold. string, grind and save keep all of it.

(in-package :famcrit)

(defvar *displaying* nil
  "True while linear output is meant for a person, not to be read back.")

(defun display-linearly (form)
  (let ((*displaying* t))
    (maxima::linear-displa form)))

;; With display2d false, Maxima prints through the same code as string, and only
;; this hook tells the two apart. If a front end has taken it, objects show in full.
(unless maxima::*alt-display1d*
  (setf maxima::*alt-display1d* 'display-linearly))

(defun define-display (operator &key linear planar typeset)
  "Says how an object shows. linear returns a string; planar is a dimension function;
typeset returns an expression that stands in for the object in TeX and in wxMaxima."
  (setf (get operator 'maxima::grind)
        (lambda (form left right)
          (if *displaying*
              (maxima::msz (coerce (funcall linear form) 'list) left right)
              (maxima::msize-function form left right nil)))
        (get operator 'maxima::dimension) planar)
  (dolist (printer '(maxima::tex maxima::wxxml))
    (let ((printer printer))
      (setf (get operator printer)
            (lambda (form left right)
              (funcall printer (funcall typeset form) left right 'maxima::mparen 'maxima::mparen))))))

(defun dimension-text (text result)
  (maxima::dimension-string (coerce text 'list) result))

(defun dimension-lines (lines result)
  "Lays out a block of text whose first line is on the baseline."
  (let ((width (reduce #'max lines :key #'length))
        (row 0))
    ;; An entry (dx dy . characters) moves the pen, and leaves it after the characters.
    (dolist (line lines)
      (push (list* 0 (- row) (reverse (coerce line 'list))) result)
      (push (list (- (length line)) 0) result)
      (incf row))
    (set 'maxima::width width)
    (set 'maxima::height 1)
    (set 'maxima::depth (1- row))
    (maxima::update-heights 1 (1- row))
    (cons (list width 0) result)))
