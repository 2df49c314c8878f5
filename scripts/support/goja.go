// A shell for goja: runs the file that its argument names, with `print`.
// It also has `cpuMilliseconds`, so that a benchmark is right on a busy machine.
package main

import (
	"fmt"
	"log"
	"os"
	"syscall"

	"github.com/dop251/goja"
)

func cpuMilliseconds() float64 {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		log.Fatal(err)
	}
	return float64(usage.Utime.Nano()+usage.Stime.Nano()) / 1e6
}

func main() {
	source, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	runtime := goja.New()
	runtime.Set("print", func(text string) { fmt.Println(text) })
	runtime.Set("cpuMilliseconds", cpuMilliseconds)
	if _, err := runtime.RunScript(os.Args[1], string(source)); err != nil {
		log.Fatal(err)
	}
}
