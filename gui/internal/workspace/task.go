package workspace

import "context"

// Task is slow work that the user is waiting for. There is one at a time.
type Task struct {
	Label string
	// Done is the share that is finished, where that is known.
	Done float64

	cancel context.CancelFunc
	// then is what waits for the task to succeed.
	then []func()
}

// job runs in the background, and returns what to do with its result on the
// workspace's goroutine. It must not touch the workspace itself.
type job func(ctx context.Context, report func(label string, done float64)) (apply func(), err error)

// start replaces the current task. The result of a replaced task is dropped.
func (w *Workspace) start(label string, work job) {
	w.abandonTask()
	ctx, cancel := context.WithCancel(context.Background())
	task := &Task{Label: label, cancel: cancel}
	w.Task = task
	w.host.Changed()
	report := func(label string, done float64) {
		w.host.Post(func() {
			if w.Task == task {
				task.Label, task.Done = label, done
				w.host.Changed()
			}
		})
	}
	w.background.Go(func() {
		defer cancel()
		var apply func()
		err := guard(func() (err error) { apply, err = work(ctx, report); return err })
		w.host.Post(func() {
			if w.Task != task {
				return
			}
			w.Task = nil
			if err != nil {
				w.host.Failed(err)
			} else {
				apply()
				for _, next := range task.then {
					next()
				}
			}
			w.host.Changed()
		})
	})
}

// AfterTask calls a function when the current task has succeeded, or now if there is none.
func (w *Workspace) AfterTask(next func()) {
	if w.Task == nil {
		next()
		return
	}
	w.Task.then = append(w.Task.then, next)
}

func (w *Workspace) abandonTask() {
	if w.Task != nil {
		w.Task.cancel()
		w.Task = nil
	}
}

// Background runs work that must finish whatever the user does next, such as
// writing a file, and calls done if it succeeds.
func (w *Workspace) Background(work func() error, done func()) {
	w.files.Add(1)
	w.background.Go(func() {
		err := guard(work)
		w.files.Done()
		w.host.Post(func() {
			if err != nil {
				w.host.Failed(err)
			} else {
				done()
			}
		})
	})
}

// WaitForFiles returns when the work given to Background has ended, so that
// quitting does not cut an export short.
func (w *Workspace) WaitForFiles() { w.files.Wait() }
