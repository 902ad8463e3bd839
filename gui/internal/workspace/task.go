package workspace

import "context"

// Task is slow work that the user is waiting for. There is one at a time.
type Task struct {
	Label string
	// Done is the share that is finished, where that is known.
	Done float64

	cancel context.CancelFunc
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
			}
			w.host.Changed()
		})
	})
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
	w.background.Go(func() {
		err := guard(work)
		w.host.Post(func() {
			if err != nil {
				w.host.Failed(err)
			} else {
				done()
			}
		})
	})
}
