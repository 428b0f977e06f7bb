bobbin_folder(USES automata backend base evaluate parikh rewrite sst term theory)
