package check

import (
	"fmt"
	"os"
	"runtime"

	"golang.org/x/sys/windows"
)

// lock waits until no other process holds dir. A folder cannot be locked here, so it
// takes a mutex that is named for the folder. The system lets go when a process dies.
// Where the mutex is another user's, writes are still atomic.
func lock(dir string) (unlock func()) {
	name, err := mutexName(dir)
	if err != nil {
		return func() {}
	}
	mutex, _ := windows.CreateMutex(nil, false, name) // that it exists already counts as an error
	if mutex == 0 {
		return func() {}
	}
	runtime.LockOSThread() // a mutex belongs to a thread
	_, _ = windows.WaitForSingleObject(mutex, windows.INFINITE)
	return func() {
		_, _ = windows.ReleaseMutex(mutex), windows.CloseHandle(mutex)
		runtime.UnlockOSThread()
	}
}

// mutexName is the same by whatever path dir is reached.
func mutexName(dir string) (*uint16, error) {
	f, err := os.Open(dir)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	var id windows.ByHandleFileInformation
	if err := windows.GetFileInformationByHandle(windows.Handle(f.Fd()), &id); err != nil {
		return nil, err
	}
	return windows.UTF16PtrFromString(fmt.Sprintf(`Global\pgtest-%x-%x-%x`, id.VolumeSerialNumber, id.FileIndexHigh, id.FileIndexLow))
}
