fx_version 'cerulean'
game 'gta5'

description 'A parcel round against the clock, written in TypeScript. Needs OneSync.'

server_script 'dist/server.js'
