#include "app/profile/profile.h"
#include "tests/support/expectations.h"
#include "tests/support/profile_files.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QStringEncoder>

namespace lidarscope::testing {

// Raw strings would suit JSON, but moc loses its way in them.
class ProfileFileTest : public QObject
{
    Q_OBJECT

    /// The settings start on line 2.
    static QByteArray withSettings(const QByteArray &lines)
    {
        return "{\"format\": \"lidarscope-profile\", \"version\": 1, \"kind\": \"feima\", \"settings\": {" +
               ('\n' + lines) + "\n}}\n";
    }

private slots:
    /// That file stands for those that users have kept, so it is never changed.
    void versionOneKeepsOpening()
    {
        const QString path = QFINDTESTDATA("profiles/v1-slambox.json");
        const auto profile = loadProfile(path);
        QCOMPARE(problem(profile), QString());
        const Profile expected{u"slambox"_s,
                               {{u"lidar.type"_s, 5},
                                {u"mavlink.baud"_s, 57600},
                                {u"mavlink.enabled"_s, true},
                                {u"serial.baud"_s, 921600},
                                {u"serial.enabled"_s, true}},
                               {{u"max_errors_per_minute"_s, 0}, {u"min_pose_hz"_s, 2.5}}};
        QCOMPARE(*profile, expected);
        QCOMPARE(readProfile(writeProfile(expected)).value_or(Profile()), expected);
    }

    void loadsWhatAnEditorSaves()
    {
        const QString name = u"Brücke: \"北\" {1}"_s;
        const QString text = QString::fromUtf8(withSettings("\"project.name\": \"Brücke: \\\"北\\\" {1}\""));
        using Converter = QStringConverter;
        for (const auto encoding : {Converter::Utf8, Converter::Utf16LE, Converter::Utf16BE, Converter::Utf32LE}) {
            for (const auto mark : {Converter::Flag::Default, Converter::Flag::WriteBom}) {
                for (const QString &lineEnd : {u"\n"_s, u"\r\n"_s, u"\r"_s}) {
                    const auto profile =
                        readProfile(QStringEncoder(encoding, mark)(QString(text).replace(u'\n', lineEnd)));
                    QCOMPARE(problem(profile), QString());
                    QCOMPARE(profile->settings, (Values{{u"project.name"_s, name}}));
                }
            }
        }
    }

    void anErrorNamesTheLineOrKey_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("mention");
        const QByteArray valid = withSettings("\"a\": 1");
        QTest::newRow("empty") << QByteArray("\xEF\xBB\xBF \r\n") << "empty";
        QTest::newRow("missing comma") << withSettings("\"a\": 1,\r\n\"b\": 2 \"c\": 3") << "line 3";
        QTest::newRow("spare comma") << withSettings("\"a\": 1,") << "line 3";
        QTest::newRow("code page") << withSettings("\"a\": 1,\n\"b\": \"Br\xFC"
                                                   "cke\"")
                                   << "Line 3 is neither UTF-8";
        QTest::newRow("twice") << withSettings("\"a\": 1,\n\"\\u0061\": 2") << "Line 3 has \"a\" a second time";
        QTest::newRow("null") << withSettings("\"rtk.port\": null") << "\"rtk.port\" must be";
        QTest::newRow("list") << withSettings("\"rtk.port\": [1]") << "\"rtk.port\" must be";
        QTest::newRow("deep") << withSettings("\"a\": [[1]]") << "Line 2 is nested";
        QTest::newRow("very deep") << withSettings("\"a\": " + QByteArray(500000, '[')) << "line 2";
        QTest::newRow("large") << valid + QByteArray(Profile::largestFile, ' ') << "at most 1 MiB";
        QTest::newRow("other JSON") << QByteArray("{\"lidar.type\": 5}") << "\"format\"";
        QTest::newRow("array") << QByteArray("[1]") << "\"format\"";
        QTest::newRow("misspelt") << QByteArray(valid).replace("settings", "setings") << "no \"setings\"";
        QTest::newRow("no kind") << QByteArray(valid).replace("\"feima\"", "3") << "\"kind\"";
        QTest::newRow("odd version") << QByteArray(valid).replace("1,", "1.5,") << "\"version\"";
        QTest::newRow("newer") << withSettings("\"a\": [[[1]]]").replace("1,", "2,") << "Update Lidarscope";
        QByteArray many;
        for (int index = 0; index < 1000; ++index)
            many += '"' + QByteArray::number(index) + "\": 0,";
        QTest::newRow("many") << withSettings(many.chopped(1)) << "more than 1000 keys";
    }

    void anErrorNamesTheLineOrKey()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, mention);
        EXPECT_MENTION(problem(readProfile(bytes)), mention);
    }

    void savingLeavesOutPasswordsAndKeepsLimits()
    {
        const ScratchFolder folder;
        const Values limits{{u"max_blind_degrees"_s, 90}};
        const QString path = profileFile(folder, u"acme"_s, {{u"old"_s, 1}}, limits);
        const auto saved = saveProfile(path, u"acme"_s,
                                       {{.key = u"name"_s, .value = u"north"_s},
                                        {.key = u"password"_s, .value = u"hunter2"_s, .secret = true},
                                        {.key = u"unreported"_s},
                                        {.key = u"absent"_s, .value = 1, .unavailable = u"No."_s}});
        QCOMPARE(problem(saved), QString());
        EXPECT_MENTION(saved->message, u"password, unreported, absent");
        QCOMPARE(loadProfile(path).value_or(Profile()), (Profile{u"acme"_s, {{u"name"_s, u"north"_s}}, limits}));

        const QByteArray before = contentsOf(path);
        EXPECT_MENTION(problem(saveProfile(path, u"acme"_s, {{.key = u"unreported"_s}})), u"no settings");
        QCOMPARE(contentsOf(path), before);
    }
};

LIDARSCOPE_TEST(ProfileFileTest)

} // namespace lidarscope::testing

#include "profile_file_test.moc"
