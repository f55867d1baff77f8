"""What an inventory may hold. Anything larger is refused before a bridge is reviewed."""

MEGABYTE = 1_000_000

# Of a file as it is given, and of what a ZIP archive or a gzip file unpacks to.
MAX_FILE_BYTES = 1000 * MEGABYTE
MAX_FILES_IN_ARCHIVE = 200
MAX_UNPACKED_BYTES = 250 * MEGABYTE
# A workbook's shared texts and styles are held in memory; its sheets are streamed.
MAX_WORKBOOK_PART_BYTES = 50 * MEGABYTE
MAX_RECORDS = 2_000_000
MAX_COLUMNS = 2000
MAX_LINE_CHARACTERS = 200_000
MAX_LINES_IN_RECORD = 100
MAX_ROWS_ABOVE_HEADER = 50
MAX_NESTING = 8
MAX_JSON_RECORD_BYTES = 5 * MEGABYTE
