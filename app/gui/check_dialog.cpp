#include "app/gui/check_dialog.h"

#include "app/analysis/check/check_recording.h"
#include "app/analysis/check/run_check.h"
#include "app/gui/device_tab.h"
#include "app/gui/profile_dialog.h"
#include "app/gui/source_names.h"
#include "app/workspace/session.h"
#include "protocols/base/whole_file.h"
#include "widgets/style/file_dialogs.h"
#include "widgets/style/notice.h"

#include <QBuffer>
#include <QDir>
#include <QPdfWriter>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
#include <QTextBrowser>
#include <QThreadPool>

namespace lidarscope {
namespace {

QByteArray renderHtml(const CheckReport &report)
{
    return toHtml(report).toUtf8();
}

QByteArray renderPdf(const CheckReport &report)
{
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QTextDocument document;
    QFont font;
    font.setPointSize(9);
    document.setDefaultFont(font);
    document.setHtml(toHtml(report));
    QPdfWriter writer(&pdf);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    writer.setTitle(document.metaInformation(QTextDocument::DocumentTitle));
    writer.setCreator(u"Lidarscope"_s);
    document.print(&writer);
    return pdf.data();
}

} // namespace

void CheckDialog::showFor(DeviceTab &tab)
{
    auto *dialog = tab.findChild<CheckDialog *>();
    if (!dialog)
        dialog = new CheckDialog(tab);
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

CheckDialog::CheckDialog(DeviceTab &tab)
    : QDialog(&tab),
      m_tab(&tab),
      m_seconds(new QSpinBox),
      m_profileName(new ElidedLabel),
      m_clearProfile(new QPushButton(tr("Use none"))),
      m_options(makeOptions()),
      m_notice(new Notice),
      m_progress(new QProgressBar),
      m_page(new QTextBrowser),
      m_start(primaryButton(tr("Start the check"))),
      m_cancel(new QPushButton(tr("Cancel"))),
      m_saveHtml(new QPushButton(tr("Save as HTML…"))),
      m_savePdf(new QPushButton(tr("Save as PDF…")))
{
    setObjectName(u"check"_s);
    setWindowTitle(tr("Check %1").arg(sourceTitle(tab.source())));
    m_notice->setObjectName(u"check.notice"_s);
    m_progress->setObjectName(u"check.progress"_s);
    m_progress->setFixedWidth(220);
    m_notice->addButton(m_progress);
    m_page->setObjectName(u"check.report"_s);
    m_page->setAccessibleName(tr("Report"));
    m_page->document()->setDocumentMargin(14);
    m_page->setPlaceholderText(
        !tab.source().isLive() ? tr("The check reads the whole recording, and passes or fails the device by it. "
                                    "The report appears here.")
                               : tr("The check starts the device, watches it, and passes or fails it on health, "
                                    "rates, loss, errors, valid "
                                    "returns and blind sectors. It changes no setting. The report appears here."));

    auto *column = new QVBoxLayout(this);
    column->addWidget(m_options);
    column->addWidget(m_notice);
    column->addWidget(m_page, 1);
    column->addLayout(makeButtons());
    resize(QSize(820, 720).boundedTo(screen()->availableSize() * 0.9));

    connect(&m_watcher, &QFutureWatcherBase::progressValueChanged, this, &CheckDialog::showProgress);
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &CheckDialog::showResult);
    connect(this, &QDialog::finished, this, [this] {
        if (m_watcher.isRunning())
            m_watcher.cancel();
    });
    setProfilePath({});
    showRunning(false);
}

QWidget *CheckDialog::makeOptions()
{
    m_seconds->setObjectName(u"check.seconds"_s);
    m_seconds->setRange(CheckPlan::shortest.count(), CheckPlan::longest.count());
    m_seconds->setValue(CheckPlan::usual.count());
    m_seconds->setSuffix(u' ' + tr("s"));
    QLabel *watchFor = plainLabel(tr("&Watch for"));
    watchFor->setBuddy(m_seconds);
    auto *choose = new QPushButton(tr("Choose a &profile…"));
    choose->setObjectName(u"check.profile"_s);
    choose->setToolTip(tr("Also demand the settings and the limits of a profile"));
    connect(choose, &QPushButton::clicked, this, [this] {
        askWhatToOpen(this, tr("Choose a profile"), {profileFileType()},
                      [this](const QString &path) { setProfilePath(path); });
    });
    connect(m_clearProfile, &QPushButton::clicked, this, [this] { setProfilePath({}); });

    auto *options = new QWidget;
    auto *row = new QHBoxLayout(options);
    row->setContentsMargins({});
    row->addWidget(watchFor);
    row->addWidget(m_seconds);
    row->addSpacing(18);
    // A recording is judged whole.
    if (!m_tab->source().isLive()) {
        watchFor->hide();
        m_seconds->hide();
    }
    row->addWidget(choose);
    row->addWidget(m_profileName, 1);
    row->addWidget(m_clearProfile);
    return options;
}

QLayout *CheckDialog::makeButtons()
{
    auto *row = new QHBoxLayout;
    const auto add = [&](QPushButton *button, const QString &name, const std::function<void()> &clicked) {
        button->setObjectName(u"check."_s + name);
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, clicked);
    };
    add(m_saveHtml, u"html"_s, [this] { askToSave(tr("Web page"), u".html"_s, renderHtml); });
    add(m_savePdf, u"pdf"_s, [this] { askToSave(tr("PDF document"), u".pdf"_s, renderPdf); });
    row->addStretch();
    add(m_start, u"start"_s, [this] { start(); });
    add(m_cancel, u"cancel"_s, [this] { m_watcher.cancel(); });
    add(new QPushButton(tr("Close")), u"close"_s, [this] { reject(); });
    m_start->setDefault(true);
    return row;
}

void CheckDialog::setProfilePath(const QString &path)
{
    m_profilePath = path;
    m_profileName->setText(path.isEmpty() ? tr("No profile") : QDir::toNativeSeparators(path));
    m_clearProfile->setVisible(!path.isEmpty());
}

void CheckDialog::start()
{
    CheckPlan plan{std::chrono::seconds(m_seconds->value())};
    if (!m_profilePath.isEmpty()) {
        if (const Status taken = plan.useProfile(m_profilePath, m_tab->source().kind); !taken) {
            m_notice->say(statusIconFor(Severity::Failure), taken.error().text());
            return;
        }
    }
    m_report.reset();
    m_page->clear();
    showRunning(true);
    showProgress(0);
    const auto promise = std::make_shared<QPromise<Result<CheckReport>>>();
    m_watcher.setFuture(promise->future());
    if (m_tab->source().isLive())
        m_tab->session().tellAdapter([plan, promise](Adapter &adapter) { runCheck(adapter, plan, promise); });
    else
        QThreadPool::globalInstance()->start(
            [file = m_tab->source(), plan, promise] { checkFile(file, plan, promise); });
}

void CheckDialog::showProgress(int percent)
{
    m_progress->setValue(percent);
    m_notice->sayBusy(percent == 0 ? tr("Waiting for the first measurements…") : tr("Watching the device…"));
}

void CheckDialog::showResult()
{
    if (m_watcher.isCanceled()) {
        m_notice->say(statusIconFor(Severity::Note), tr("The check was cancelled, so there is no result."));
    } else if (!m_watcher.result()) {
        m_notice->say(statusIconFor(Severity::Failure), m_watcher.result().error().text());
    } else {
        m_report = *m_watcher.result();
        m_page->setHtml(toHtml(*m_report));
        m_notice->say(m_report->hasPassed() ? successIcon : statusIconFor(Severity::Failure),
                      m_report->conclusion());
    }
    showRunning(false);
}

void CheckDialog::showRunning(bool isRunning)
{
    m_progress->setVisible(isRunning);
    m_cancel->setVisible(isRunning);
    m_start->setVisible(!isRunning);
    (isRunning ? m_cancel : m_start)->setFocus();
    m_options->setEnabled(!isRunning);
    m_saveHtml->setEnabled(m_report.has_value());
    m_savePdf->setEnabled(m_report.has_value());
}

void CheckDialog::askToSave(const QString &typeName, const QString &extension,
                            QByteArray (*encode)(const CheckReport &))
{
    askWhereToSave(this, tr("Save the report"), {{typeName, extension}}, datedName(m_report->kind + u"-check"_s),
                   [this, encode, report = *m_report](const QString &path) {
                       m_notice->say(writeWholeFile(path, encode(report)).map([] { return Outcome(); }),
                                     tr("Saved the report to %1.").arg(QDir::toNativeSeparators(path)));
                   });
}

} // namespace lidarscope
