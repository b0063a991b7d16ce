"""How much the readers take. docs/data-sheets.md lists the same figures."""

MB = 1024 * 1024

# CSV and JSON Lines are streamed, so only their rows are limited.
MAX_FILE_BYTES = 50 * MB
MAX_ROWS = 1_000_000
MAX_LINE_LENGTH = MB
MAX_COLUMNS = 2_000
MAX_LINES_IN_A_ROW = 200

MAX_UNPACKED_BYTES = 200 * MB
MAX_CELLS = 5_000_000
MAX_WORKBOOK_MEMORY = 1024 * MB
MAX_WORKBOOK_SECONDS = 60

MAX_FORM_ROWS = 5_000
MAX_YAML_DOCUMENT = 10 * MB
MAX_ATTACHMENTS = 100
MAX_LABEL_LENGTH = 120
# The header of a table, or the first labels of a form, must be among this many filled rows.
HEAD_ROWS = 60
