;;; The answer of fammap: a record of regions and boundaries that displays as a table.

(in-package :famcrit)

(define-record 'maxima::$famchart "parameters" "regions" "boundaries")
(define-record 'maxima::$famregion "sample" "shape")
(define-record 'maxima::$famboundary "equation" "events" "between")

(defun region-value (region)
  (record 'maxima::$famregion
          (maxima-list (mapcar #'simple-value (field region "sample") (or (field region "sample_values") '(nil nil))))
          (shape-value (field region "shape"))))

(defun boundary-value (boundary variables result)
  (record 'maxima::$famboundary
          (form-value (field boundary "equation_form") variables result)
          (maxima-list (field boundary "events"))
          (maxima-list (mapcar (lambda (pair) (maxima-list (mapcar #'1+ pair))) (field boundary "between")))))

(defun map-value (result parameters)
  (record 'maxima::$famchart parameters
          (maxima-list (mapcar #'region-value (field result "regions")))
          (maxima-list (mapcar (lambda (boundary) (boundary-value boundary (rest parameters) result))
                               (field result "boundaries")))))

(defun region-row (region number parameters)
  (let ((shape (record-field region "shape")))
    (list (format nil "~a: ~{~a~^, ~}" number
                  (mapcar (lambda (name value) (format nil "~a = ~a" (expression-string name) (table-text value)))
                          parameters (rest (record-field region "sample"))))
          (record-field shape "type")
          (record-field shape "description"))))

(defun boundary-row (boundary)
  (list (with-events (format nil "~a = 0" (table-text (record-field boundary "equation"))) boundary)
        ""
        (format nil "~{~{~a|~a~}~^, ~}" (mapcar #'rest (rest (record-field boundary "between"))))))

(define-table 'maxima::$famchart "fammap"
  (lambda (chart)
    (let ((number 0)
          (boundaries (rest (record-field chart "boundaries"))))
      (append '(("region: sample" "type" "shape"))
              (mapcar (lambda (region) (region-row region (incf number) (rest (record-field chart "parameters"))))
                      (rest (record-field chart "regions")))
              (and boundaries '(("" "" "") ("boundary: event" "" "between")))
              (mapcar #'boundary-row boundaries)))))
