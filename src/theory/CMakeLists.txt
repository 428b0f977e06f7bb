bobbin_folder(USES automata base evaluate rewrite term)
