bobbin_folder(USES automata base sst term LINKS Bobbin::re2)
