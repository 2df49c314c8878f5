// A shell for goja: runs the file that its argument names, with `print`.
package main

import (
	"fmt"
	"log"
	"os"

	"github.com/dop251/goja"
)

func main() {
	source, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	runtime := goja.New()
	runtime.Set("print", func(text string) { fmt.Println(text) })
	if _, err := runtime.RunScript(os.Args[1], string(source)); err != nil {
		log.Fatal(err)
	}
}
