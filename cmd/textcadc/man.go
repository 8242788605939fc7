package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"textcad/internal/files"
)

func init() { register(newManCommand) }

// Cobra's own generator would link a Markdown parser, whose set-up slows every start.
func newManCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "man FOLDER",
		Short:  "Write a manual page for each command",
		Hidden: true,
		Args:   cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			for _, topic := range append(listedCommands(cmd.Root()), cmd.Root()) {
				if err := files.Write(filepath.Join(args[0], pageName(topic)+".1"), []byte(manPage(topic))); err != nil {
					return err
				}
			}
			return nil
		},
	}
}

func listedCommands(parent *cobra.Command) []*cobra.Command {
	var listed []*cobra.Command
	for _, cmd := range parent.Commands() {
		if cmd.IsAvailableCommand() {
			listed = append(listed, cmd)
		}
	}
	return listed
}

func pageName(cmd *cobra.Command) string { return strings.ReplaceAll(cmd.CommandPath(), " ", "-") }

func manPage(cmd *cobra.Command) string {
	var page strings.Builder
	section := func(title, body string) {
		if body != "" {
			fmt.Fprintf(&page, ".SH %s\n%s\n", title, strings.TrimSuffix(body, "\n"))
		}
	}
	fmt.Fprintf(&page, ".TH %s 1 \"\" \"textcadc %s\"\n", strings.ToUpper(pageName(cmd)), version)
	section("NAME", roff(pageName(cmd)+" - "+cmd.Short))
	section("SYNOPSIS", roff(cmd.UseLine()))
	section("DESCRIPTION", strings.ReplaceAll(roff(cmd.Long), "\n\n", "\n.PP\n"))
	var commands, options strings.Builder
	for _, child := range listedCommands(cmd) {
		fmt.Fprintf(&commands, ".TP\n.B %s\n%s\n", roff(child.Name()), roff(child.Short))
	}
	cmd.Flags().VisitAll(func(flag *pflag.Flag) { options.WriteString(manOption(flag)) })
	section("COMMANDS", commands.String())
	section("OPTIONS", options.String())
	if cmd.Example != "" {
		section("EXAMPLES", ".nf\n"+roff(cmd.Example)+"\n.fi")
	}
	if cmd.HasParent() {
		section("SEE ALSO", ".BR textcadc (1)")
	} else {
		section("SEE ALSO", `.BR textcadc\-build "(1), and a page like it for each command."`)
	}
	return page.String()
}

func manOption(flag *pflag.Flag) string {
	argument, usage := pflag.UnquoteUsage(flag)
	spelling := strings.TrimSpace("--" + flag.Name + " " + argument)
	if flag.Shorthand != "" {
		spelling = "-" + flag.Shorthand + ", " + spelling
	}
	if argument != "" && flag.DefValue != "" && flag.DefValue != "[]" {
		usage += " (default " + flag.DefValue + ")"
	}
	return fmt.Sprintf(".TP\n.B %s\n%s\n", roff(spelling), roff(usage))
}

// roff keeps text from being read as requests or escapes.
func roff(text string) string {
	escaped := strings.NewReplacer(`\`, `\e`, "-", `\-`, "\n.", "\n\\&.", "\n'", "\n\\&'").Replace("\n" + text)
	return escaped[1:]
}
