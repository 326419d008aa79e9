# Bash completion for luaster.

# _luaster_offer COMPGEN_ARGUMENT...: adds what compgen finds for the word being typed.
_luaster_offer() {
  mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@" -- "${COMP_WORDS[COMP_CWORD]}")
}

_luaster_offer_files() {
  local extension
  for extension; do
    _luaster_offer -f -X "!*.$extension"
  done
  _luaster_offer -d
}

_luaster() {
  local program=${COMP_WORDS[0]} word action=
  COMPREPLY=()
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case $word in
    port | check | test | help | *.lua | *.comm | *.export) action=${action:-$word} ;;
    esac
  done

  case ${COMP_WORDS[COMP_CWORD - 1]}:${COMP_WORDS[COMP_CWORD]}:$action in
  --threads:* | --tolerance-floor:* | --unit:*) ;;
  =:* | -o:* | *:*.lua | *:*.comm | *:*.export) _luaster_offer -f ;;
  *:-*) _luaster_offer -W "$("$program" --help | grep -oE -- '--[a-z-]+')" ;;
  *:help) _luaster_offer -W "$("$program" help | grep -oE '\b[A-Z][A-Z_]{2,}\b' | sort -u)" ;;
  *:port) _luaster_offer_files comm export ;;
  *:) _luaster_offer -W "port check test help" ;&
  *) _luaster_offer_files lua comm export ;;
  esac
}

complete -o filenames -F _luaster luaster
