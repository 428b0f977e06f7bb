bobbin_folder(USES automata backend base evaluate rewrite term theory)
