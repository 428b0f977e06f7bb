# bash completion for bobbin. Flags come from the program's own --help, so they cannot go stale.

_bobbin() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local commands=(batch explore recompress) command= word
  # Bash splits --flag=value into three words.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ " ${commands[*]} " == *" $word "* ]] && command=$word
  done

  local words= files=()
  case $previous in
    --timeout | --memory | --seed | --jobs | -j) ;;
    --limit) words=$("$1" --limits | sed 's/=.*//') ;;
    --strategy) words="auto compose" ;;
    --disable) words=$("$1" --help | sed -n 's/.*Turn a procedure off://p' | tr -d ,) ;;
    --dump-dot) files=(-d) ;;
    --dump-presburger | --results) files=(-f) ;;
    *)
      if [[ $current == -* ]]; then
        words=$("$1" $command --help | sed -n 's/^  \(-.,\)\?\(--[a-z-]*\).*/\2/p')
      else
        [[ -z $command ]] && words=${commands[*]}
        files=(-f -X '!*.smt2' -o plusdirs)
        [[ $command == recompress ]] && files=(-f)
      fi
      ;;
  esac
  mapfile -t COMPREPLY < <(
    compgen -W "$words" -- "$current"
    ((${#files[@]} == 0)) || compgen "${files[@]}" -- "$current"
  )
}

complete -o filenames -F _bobbin bobbin
