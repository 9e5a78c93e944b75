"""Adds new strings to the `.ts` files, drops those that are gone, and compiles the `.qm` files.

It lists what is left to translate, and then exits with 1.
"""

import sys

from resources.translations import catalogue
from resources.translations.sources import messages


def main() -> int:
    wanted, faults = messages(catalogue.FOLDER.parent.parent), 0
    for language in catalogue.LANGUAGES:
        path = catalogue.ts_path(language)
        translations = catalogue.merged(wanted, catalogue.read(path) if path.exists() else {})
        catalogue.write(path, language, translations)
        catalogue.compile_file(path)
        for message, text in translations.items():
            if fault := catalogue.fault(message.source, text):
                faults += 1
                print(f"{path.name}: {message.context}: {fault}: {message.source!r}")
    print(
        f"{len(wanted)} strings in each of {len(catalogue.LANGUAGES)} languages; {faults} to mend"
    )
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
