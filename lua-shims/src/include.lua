local connect = require 'linked'

TaskUI = connect(false)
