;;; Works on the file named by FILE as a user would, and prints what the editor shows.  -*- lexical-binding: t -*-

(defun await (what condition)
  (let ((deadline (+ (float-time) 60)))
    (while (not (funcall condition))
      (when (> (float-time) deadline) (error "No %s" what))
      (accept-process-output nil 0.01))))

(find-file (getenv "FILE"))
;; A batch Emacs has no command loop and is never idle, so their hooks are run here.
(run-hooks 'post-command-hook)
(await "server" #'eglot-current-server)
(flymake-start)
(await "diagnostic" #'flymake-diagnostics)
(let ((fault (car (flymake-diagnostics))))
  (princ (format "underlined: %s\n" (buffer-substring-no-properties (flymake-diagnostic-beg fault) (flymake-diagnostic-end fault)))))

(goto-char (point-min))
(search-forward "2t")
(backward-char)
(insert "*")
(eglot--signal-textDocument/didChange)
(search-forward "famcrit(")
(let (shown)
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq shown text)))
  (await "hover" (lambda () shown))
  (princ (format "%s\n" (substring-no-properties shown))))

(let ((last-nonmenu-event ?\r) ; The keyboard, not the mouse.
      (completing-read-function (lambda (_ actions &rest _) (caar actions))))
  (call-interactively #'eglot-code-actions))
(await "atlas" (lambda () (file-exists-p (concat (file-name-sans-extension buffer-file-name) ".atlas.html"))))
(eglot-shutdown (eglot-current-server))
