# shellcheck shell=bash disable=SC2154

# @cmd Look after the database
# @group Data
db() { :; }

# @cmd Copy tables to a file
# @option --table*,=users The tables
# @option -o --out=dump.sql <FILE:*.sql> Where to write
# @flag --gzip Compress it
# @option --level <N> How hard to compress
# @needs --level --gzip
# @validate --level int 1..9
# @dep [gzip,pigz] compressor Install gzip.
db::dump() {
  would "copy ${argc_table[*]} to $argc_out${argc_gzip:+.gz}"
}

# @cmd Replace the data with a dump
# @arg dump! <FILE:*.{sql,gz}>
# @option --password! $SHIPIT_DB_PASSWORD The owner's password
# @validate dump file
# @prompt --password secret
# @confirm Replace all the data?
db::restore() {
  would "restore $argc_dump"
}

# @cmd Drop the locks that a crashed job left
# @private
db::unlock() {
  would "drop all locks"
}
