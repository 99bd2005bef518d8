;;; The answer of famshapes: a record of cells that displays as a table.

(in-package :famcrit)

(define-record 'maxima::$famstory "parameter" "minimal" "critical" "cells")
(define-record 'maxima::$famcell "lower" "upper" "sample" "critical" "degenerate" "events"
  "topology_changes" "shape")

(defun open-cell (interval lower upper)
  (and (not (field interval "repeats"))
       (record 'maxima::$famcell lower upper (simple-value (field interval "sample") (field interval "sample_value"))
               nil nil (maxima-list nil) nil (shape-value (field interval "shape")))))

(defun critical-cell (critical value)
  (record 'maxima::$famcell value value value
          t (field critical "degenerate") (maxima-list (field critical "events"))
          (if (assoc "topology_changes" critical :test #'string=)
              (field critical "topology_changes")
              'maxima::$unknown)
          (shape-value (field critical "shape"))))

(defun story-value (partition parameter)
  (let* ((values (mapcar #'number-value (field partition "critical")))
         (range (mapcar #'simple-value (field partition "parameter_range")
                        (or (field partition "parameter_range_values") '(nil nil))))
         (open-cells (mapcar #'open-cell (field partition "intervals")
                             (cons (first range) values) (append values (rest range)))))
    (record 'maxima::$famstory parameter (field partition "minimal") (maxima-list values)
            (maxima-list (cons (first open-cells)
                               (mapcan (lambda (critical value next)
                                         (cons (critical-cell critical value) (and next (list next))))
                                       (field partition "critical") values (rest open-cells)))))))

(defparameter *longest-exact-label* 28)

(defun with-stored-digits (value)
  "Puts for each famroot the decimal that it holds, so that a display asks the daemon nothing."
  (cond ((famroot-p value) (famroot-approximation value *float-digits*))
        ((or (atom value) (maxima::mnump value)) value)
        (t (maxima::simplify (cons (list (operator value)) (mapcar #'with-stored-digits (rest value)))))))

(defun label-decimal (value)
  "Returns the mantissa and exponent by which a value is shown, or nil if it is short enough as it is."
  (if (famroot-p value)
      (famroot-decimal value)
      (let* ((near (with-stored-digits value))
             (length (length (expression-string near))))
        (when (or (> length *longest-exact-label*) (not (maxima::$freeof 'maxima::$famroot value)))
          ;; The digits are ample for the terms of a sum to cancel.
          (multiple-value-list
           (parse-decimal (written-decimal (bigfloat near (+ *stored-digits* (* 4 length))))))))))

(defun distinguishing-digits (values)
  "Returns how many digits tell apart those of the ascending values that are shown as decimals."
  (let ((decimals (remove nil (mapcar #'label-decimal values))))
    (do ((count 6 (1+ count)))
        ((or (= count *stored-digits*)
             (let ((labels (mapcar (lambda (decimal) (first-digits decimal count)) decimals)))
               (notany #'string= labels (rest labels))))
         count))))

(defun cell-label (cell name digits)
  (flet ((bound (key)
           (let* ((value (record-field cell key))
                  (decimal (label-decimal value)))
             (cond ((member value '(maxima::$minf maxima::$inf)) nil)
                   (decimal (first-digits decimal digits))
                   (t (table-text value))))))
    (let ((lower (bound "lower"))
          (upper (bound "upper")))
      (cond ((record-field cell "critical") (format nil "~a = ~a" name lower))
            ((and lower upper) (format nil "~a < ~a < ~a" lower name upper))
            (upper (format nil "~a < ~a" name upper))
            (lower (format nil "~a > ~a" name lower))
            (t (format nil "all ~a" name))))))

(defun cell-row (cell name digits)
  (let ((shape (record-field cell "shape")))
    (list (with-events (cell-label cell name digits) cell)
          (if shape (record-field shape "type") "-")
          (if shape (record-field shape "description") "undefined"))))

(define-table 'maxima::$famstory "famshapes"
  (lambda (story)
    (let ((name (expression-string (record-field story "parameter")))
          (digits (distinguishing-digits (rest (record-field story "critical")))))
      (cons (list "cell: event" "type" "shape")
            (mapcar (lambda (cell) (cell-row cell name digits))
                    (rest (record-field story "cells")))))))
