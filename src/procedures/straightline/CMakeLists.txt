bobbin_folder(USES automata backend base evaluate parikh pattern rewrite sst term theory)
