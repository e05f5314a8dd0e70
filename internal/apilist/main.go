// Apilist prints the exported names of the public packages below the current
// directory, one to a line with its type. The file api.txt is its output:
//
//	go run ./internal/apilist > api.txt
package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"log"
	"os"
	"path"
	"slices"
	"strings"
)

func main() {
	lines, err := list(os.DirFS("."))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Join(lines, "\n"))
}

// list returns the sorted lines for the module in root.
func list(root fs.FS) ([]string, error) {
	var lines []string
	err := fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && slices.Contains([]string{"internal", "testdata", ".git"}, entry.Name()):
			return fs.SkipDir
		case !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		source, err := fs.ReadFile(root, name)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.SkipObjectResolution)
		if err != nil || file.Name.Name == "main" {
			return err
		}
		for _, decl := range file.Decls {
			for _, line := range describe(decl) {
				lines = append(lines, path.Dir(name)+": "+line)
			}
		}
		return nil
	})
	slices.Sort(lines)
	return slices.Compact(lines), err
}

func describe(decl ast.Decl) (lines []string) {
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		return describeFunc(decl)
	case *ast.GenDecl:
		for _, spec := range decl.Specs {
			switch spec := spec.(type) {
			case *ast.TypeSpec:
				lines = append(lines, describeType(spec)...)
			case *ast.ValueSpec:
				for _, name := range spec.Names {
					if name.IsExported() {
						lines = append(lines, decl.Tok.String()+" "+name.Name+spaced(spec.Type))
					}
				}
			}
		}
	}
	return lines
}

func describeFunc(f *ast.FuncDecl) []string {
	switch {
	case !f.Name.IsExported():
		return nil
	case f.Recv == nil:
		return []string{"func " + f.Name.Name + signature(f.Type)}
	}
	receiver := types.ExprString(f.Recv.List[0].Type)
	if !ast.IsExported(strings.TrimPrefix(receiver, "*")) {
		return nil
	}
	return []string{"method (" + receiver + ") " + f.Name.Name + signature(f.Type)}
}

func describeType(t *ast.TypeSpec) []string {
	if !t.Name.IsExported() {
		return nil
	}
	lines := []string{"type " + t.Name.Name + typeParams(t.TypeParams)}
	var members []*ast.Field
	switch body := t.Type.(type) {
	case *ast.StructType:
		members = body.Fields.List
	case *ast.InterfaceType:
		members = body.Methods.List
	}
	for _, member := range members {
		if len(member.Names) == 0 && ast.IsExported(path.Ext("." + types.ExprString(member.Type))[1:]) {
			lines = append(lines, "field "+t.Name.Name+" embeds"+spaced(member.Type))
		}
		for _, name := range member.Names {
			if name.IsExported() {
				lines = append(lines, "field "+t.Name.Name+"."+name.Name+spaced(member.Type))
			}
		}
	}
	return lines
}

func spaced(t ast.Expr) string {
	if t == nil {
		return ""
	}
	return " " + types.ExprString(t)
}

// signature leaves out the names of parameters, which are no part of the API.
func signature(f *ast.FuncType) string {
	s := typeParams(f.TypeParams) + "(" + typeList(f.Params) + ")"
	switch f.Results.NumFields() {
	case 0:
		return s
	case 1:
		return s + " " + typeList(f.Results)
	}
	return s + " (" + typeList(f.Results) + ")"
}

func typeList(fields *ast.FieldList) string {
	var list []string
	for _, field := range fields.List {
		for range max(1, len(field.Names)) {
			list = append(list, types.ExprString(field.Type))
		}
	}
	return strings.Join(list, ", ")
}

func typeParams(fields *ast.FieldList) string {
	if fields == nil {
		return ""
	}
	var list []string
	for _, field := range fields.List {
		for _, name := range field.Names {
			list = append(list, name.Name+spaced(field.Type))
		}
	}
	return "[" + strings.Join(list, ", ") + "]"
}
