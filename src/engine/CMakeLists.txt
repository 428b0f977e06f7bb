bobbin_folder(USES automata backend base evaluate rewrite term theory
                   procedures/compose procedures/equations procedures/local_search
                   procedures/numerals procedures/positions procedures/regular
                   procedures/straightline)
