package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"textcad/internal/diag"
	"textcad/internal/libdoc"
)

func init() { register(newDocCommand) }

func newDocCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "doc [NAME]",
		Short:   "Print an entry of the standard library, or list them all",
		Example: "  textcadc doc tangent\n  textcadc doc Arc.sweep",
		Args:    cobra.MaximumNArgs(1),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return libdoc.Library().Names(), cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			reference := libdoc.Library()
			if len(args) == 0 {
				fmt.Fprint(cmd.OutOrStdout(), reference.Listing())
				return nil
			}
			entries := reference.Find(args[0])
			if len(entries) == 0 {
				return fmt.Errorf("the library has nothing named %q\n%s", args[0], otherEntries(reference, args[0]))
			}
			fmt.Fprint(cmd.OutOrStdout(), libdoc.Text(entries))
			return nil
		},
	}
}

func otherEntries(reference libdoc.Reference, name string) string {
	const most = 12
	if similar, ok := diag.Suggest(name, reference.Names()); ok {
		return fmt.Sprintf("Did you mean '%s'?", similar)
	}
	if related := reference.Mentioning(name); len(related) > 0 && len(related) <= most {
		return "These mention it: " + strings.Join(related, ", ")
	}
	return "Run 'textcadc doc' for a list"
}
