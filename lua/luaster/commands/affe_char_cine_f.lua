return require "luaster.commands.affe_char_cine"
