"""Shows that each check of the translations can fail."""

import unittest

from translations import Message, catalogue_faults, parse, source_faults

CONTEXT = "lidarscope::Text"


def plural(*forms: str) -> str:
    return "".join(f"<numerusform>{form}</numerusform>" for form in forms)


def faults(source: str, translation: str, language: str = "de", attributes: str = "") -> list[str]:
    is_plural = "numerusform" in translation
    catalogue = parse(f"""<TS><context><name>{CONTEXT}</name><message numerus="{'yes' if is_plural else 'no'}">
        <source>{source}</source><translation {attributes}>{translation}</translation></message></context></TS>""")
    return [fault.rpartition(": ")[2] for fault in catalogue_faults(set(catalogue), catalogue, language)]


class TranslationChecks(unittest.TestCase):
    def test_sound_translations_pass(self) -> None:
        self.assertEqual(faults("%1 of %L2", "%L2 中的 %1", "zh_CN"), [])
        self.assertEqual(faults("&amp;File", "파일(&amp;F)", "ko"), [])
        self.assertEqual(faults("a &amp;&amp;b", "a und b"), [])
        self.assertEqual(faults("%Ln point(s)", plural("%Ln point", "%Ln points"), "en"), [])

    def test_missing_and_spare(self) -> None:
        message = Message(CONTEXT, "File")
        self.assertRegex(next(catalogue_faults({message}, {}, "de")), "'File': missing")
        self.assertRegex(next(catalogue_faults(set(), {message: ["Datei"]}, "de")), "no longer in the sources")

    def test_english_needs_only_plurals(self) -> None:
        messages = {Message(CONTEXT, "File"), Message(CONTEXT, "%n file(s)", is_plural=True)}
        (fault,) = catalogue_faults(messages, {}, "en")
        self.assertIn("'%n file(s)': missing", fault)

    def test_untranslated(self) -> None:
        self.assertEqual(faults("File", ""), ["untranslated"])
        self.assertEqual(faults("File", "Datei", attributes='type="unfinished"'), ["untranslated"])
        self.assertEqual(faults("%n file(s)", plural("%n Datei", "")), ["untranslated"])

    def test_placeholders(self) -> None:
        for source, translation in [("%1 of %2", "%1 von %1"), ("%L1 m", "%1 m"), ("File", "Datei %1"),
                                    ("%Ln file(s)", plural("%Ln Datei", "%n Dateien")),
                                    ("%n file(s)", plural("Eine Datei", "%n Dateien"))]:
            self.assertEqual(faults(source, translation), ["the placeholders differ"])

    def test_accelerators(self) -> None:
        self.assertEqual(faults("&amp;File", "Datei"), ["the accelerators differ"])
        self.assertEqual(faults("File", "&amp;Datei"), ["the accelerators differ"])

    def test_plural_forms(self) -> None:
        self.assertEqual(faults("%n file(s)", plural("%n Dateien")), ["wrong number of plural forms"])
        self.assertEqual(faults("%n file(s)", plural("%n개", "%n개"), "ko"), ["wrong number of plural forms"])
        self.assertEqual(faults("%n file(s)", plural("%n file", "%n file(s)"), "en"),
                         ["the plural is not spelt out"])

    def test_sources(self) -> None:
        self.assertIn("lacks its namespace", next(source_faults({Message("Text", "File")})))
        self.assertIn("needs %n", next(source_faults({Message(CONTEXT, "%1 file(s)")})))


if __name__ == "__main__":
    unittest.main()
