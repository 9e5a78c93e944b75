"""One command for each paper: its main table, with the published figures beside ours."""
