eval "$(reslot-cli --completion)"
