;;; page.el --- A list of tasks in the DOM  -*- lexical-binding: t -*-

(require 'el2js)
(require 'tasks)

(defun page--find (selector)
  "Return the element that matches SELECTOR."
  (js/call (js/global "document") "querySelector" selector))

(defun page--show-summary ()
  "Say how many tasks are left."
  (setf (js/get (page--find "output") "textContent")
        (task-summary (js/get (page--find "ul") "children" "length"))))

(js/async
 (defun page--finish-task (event)
   "Fade out the task that EVENT clicked, and then remove it."
   (let ((item (js/get event "currentTarget")))
     (js/await (js/get (js/call item "animate" (js/object :opacity '(1 0)) 200) "finished"))
     (js/call item "remove")
     (page--show-summary))))

(defun page--add-task (event)
  "Add the task in the form that EVENT submits."
  (js/call event "preventDefault")
  (let ((input (page--find "input"))
        (item (js/call (js/global "document") "createElement" "li")))
    (unless (string-blank-p (js/get input "value"))
      (setf (js/get item "textContent") (task-label (js/get input "value"))
            (js/get item "style" "cursor") "pointer"
            (js/get input "value") "")
      (js/call item "addEventListener" "click" #'page--finish-task)
      (js/call (page--find "ul") "append" item)
      (page--show-summary))))

(defun start-page ()
  "Make the page work."
  (js/call (page--find "form") "addEventListener" "submit" #'page--add-task)
  (page--show-summary))
