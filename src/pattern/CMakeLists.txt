bobbin_folder(USES automata base term LINKS Bobbin::re2)
