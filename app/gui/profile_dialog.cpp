#include "app/gui/profile_dialog.h"

#include "app/gui/source_names.h"
#include "app/profile/apply_profile.h"
#include "app/workspace/session.h"
#include "protocols/devices/address.h"
#include "widgets/style/item_views.h"
#include "widgets/style/notice.h"
#include "widgets/style/questions.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QFutureWatcher>
#include <QHeaderView>
#include <QPromise>
#include <QPushButton>
#include <QScreen>
#include <QTreeWidget>

namespace lidarscope {
namespace {

enum ProfileColumn { SettingColumn, InProfileColumn, OnDeviceColumn, StateColumn };

StatusIcon statusIconOfRow(const ComparedSetting &row)
{
    using State = ComparedSetting::State;
    switch (row.state) {
    case State::Same: return {"idle", Tone::Muted};
    case State::Applied: return successIcon;
    case State::Unconfirmed: return statusIconFor(Severity::Note);
    case State::Different:
    case State::NotTried: return statusIconFor(Severity::Warning);
    case State::Failed:
    case State::Unknown: break;
    }
    return statusIconFor(Severity::Failure);
}

QTreeWidgetItem *itemOfRow(const ComparedSetting &row)
{
    const Setting &setting = row.setting;
    auto *item = new QTreeWidgetItem(
        {fullLabel(setting), setting.display(row.wanted), setting.display(setting.value), row.stateName()});
    item->setToolTip(SettingColumn, plainTip(setting.key));
    for (const int column : {InProfileColumn, OnDeviceColumn})
        item->setToolTip(column, plainTip(item->text(column)));
    item->setToolTip(StateColumn, plainTip(row.note));
    item->setIcon(StateColumn, statusIconOfRow(row).toIcon());
    setTone(item, StateColumn, statusIconOfRow(row).tone);
    return item;
}

} // namespace

FileType profileFileType()
{
    return {ProfileDialog::tr("Profiles"), u".json"_s};
}

ProfileDialog::ProfileDialog(const QString &path, Profile profile, const QList<Session *> &sessions,
                             QWidget *parent)
    : QDialog(parent),
      m_profile(std::move(profile)),
      m_targets(sessions.size()),
      m_tree(new QTreeWidget),
      m_all(new QCheckBox(tr("All open &devices of this kind (%1)").arg(sessions.size()))),
      m_notice(new Notice),
      m_apply(primaryButton(tr("&Apply"))),
      m_close(new QPushButton(tr("Close")))
{
    setObjectName(u"profile"_s);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Profile %1").arg(QFileInfo(path).fileName()));
    m_tree->setObjectName(u"profile.table"_s);
    m_all->setObjectName(u"profile.all"_s);
    m_notice->setObjectName(u"profile.notice"_s);
    m_apply->setObjectName(u"profile.apply"_s);
    m_tree->setAccessibleName(tr("The profile beside the device"));
    m_tree->setHeaderLabels({tr("Setting"), tr("In the profile"), tr("On the device"), tr("Result")});
    m_tree->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_tree->header()->setSectionResizeMode(SettingColumn, QHeaderView::ResizeToContents);
    m_tree->header()->setMinimumSectionSize(170);
    m_tree->setItemDelegate(new ToneDelegate(m_tree));

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_all);
    buttons->addStretch();
    buttons->addWidget(m_apply);
    buttons->addWidget(m_close);
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_tree, 1);
    column->addWidget(m_notice);
    column->addLayout(buttons);
    m_all->setVisible(sessions.size() > 1);
    m_close->setDefault(true);
    resize(QSize(780, 560).boundedTo(screen()->availableSize() * 0.9));

    for (qsizetype index = 0; index < sessions.size(); ++index) {
        Target &target = m_targets[index];
        target = {sessions[index], new QTreeWidgetItem(m_tree), failure(QString())};
        target.item->setFirstColumnSpanned(true);
        target.item->setExpanded(true);
        connect(target.session.get(), &Session::updated, this, [this, &target](const SessionUpdate &update) {
            if (update.state)
                compare(target);
        });
    }
    for (Target &target : m_targets)
        compare(target);
    connect(m_all, &QCheckBox::toggled, this, &ProfileDialog::presentSummary);
    connect(m_apply, &QPushButton::clicked, this, &ProfileDialog::askToApply);
    connect(m_close, &QPushButton::clicked, this, &ProfileDialog::reject);
}

void ProfileDialog::reject()
{
    if (!isWriting())
        QDialog::reject();
}

std::span<ProfileDialog::Target> ProfileDialog::chosenTargets()
{
    return std::span(m_targets).first(m_all->isChecked() ? m_targets.size() : 1);
}

bool ProfileDialog::isWriting() const
{
    return std::ranges::find(m_targets, Target::Phase::Writing, &Target::phase) != m_targets.end();
}

void ProfileDialog::compare(Target &target)
{
    if (target.phase != Target::Phase::Comparing || !target.session)
        return;
    const SourceState &state = target.session->state();
    const Result<Comparison> latest = state.status.isConnected()
                                          ? compareProfile(m_profile, state.source.kind, state.controls.settings)
                                          : failure(tr("The device is not connected."));
    if (std::exchange(target.comparison, latest) != latest)
        present(target);
}

void ProfileDialog::present(Target &target)
{
    QTreeWidgetItem &item = *target.item;
    if (target.session)
        target.address = formatSource(target.session->state().source);
    const QString line = tr("%1: %2").arg(target.address, target.summary());
    item.setText(SettingColumn, target.comparison ? target.address : line);
    item.setToolTip(SettingColumn, plainTip(line));
    const StatusIcon reached = target.hasDifferences() ? statusIconFor(Severity::Warning) : successIcon;
    item.setIcon(SettingColumn, (target.comparison ? reached : statusIconFor(Severity::Failure)).toIcon());
    qDeleteAll(item.takeChildren());
    for (const ComparedSetting &row : target.comparison.value_or(Comparison()))
        item.addChild(itemOfRow(row));
    presentSummary();
}

void ProfileDialog::presentSummary()
{
    constexpr qsizetype mostLines = 6;
    const std::span<Target> chosen = chosenTargets();
    for (std::size_t index = 0; index < m_targets.size(); ++index)
        m_targets[index].item->setHidden(index >= chosen.size());
    m_all->setEnabled(!isWriting());
    m_close->setEnabled(!isWriting());
    m_apply->setEnabled(!isWriting() && std::ranges::any_of(chosen, &Target::hasDifferences));
    if (isWriting()) {
        m_notice->sayBusy(tr("Writing, and reading back…"));
        return;
    }
    QStringList lines;
    StatusIcon statusIcon = successIcon;
    for (const Target &target : chosen) {
        lines += chosen.size() == 1 ? target.summary() : tr("%1: %2").arg(target.address, target.summary());
        if (!target.comparison || (target.hasDifferences() && target.phase == Target::Phase::Written))
            statusIcon = statusIconFor(Severity::Failure);
        else if (target.hasDifferences() && statusIcon.tone == Tone::Good)
            statusIcon = statusIconFor(Severity::Warning);
    }
    if (lines.size() > mostLines)
        lines = {tr("The list shows the result for each device.")};
    m_notice->say(statusIcon, lines.join(u'\n'));
}

void ProfileDialog::askToApply()
{
    QStringList warnings;
    for (const Target &target : chosenTargets()) {
        if (target.hasDifferences())
            warnings += linkWarnings(*target.comparison);
    }
    warnings.removeDuplicates();
    askBeforeCuttingLink(this, warnings, [this] {
        for (Target &target : chosenTargets()) {
            if (target.hasDifferences() && target.session)
                apply(target);
        }
        presentSummary();
    });
}

void ProfileDialog::apply(Target &target)
{
    target.phase = Target::Phase::Writing;
    const auto promise = std::make_shared<QPromise<Result<Comparison>>>();
    auto *watcher = new QFutureWatcher<Result<Comparison>>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, &target] {
        target.phase = Target::Phase::Written;
        target.comparison = watcher->isCanceled()
                                ? failure(tr("The device was closed while it was being written to."))
                                : watcher->result();
        watcher->deleteLater();
        present(target);
    });
    promise->start();
    watcher->setFuture(promise->future());
    target.session->tellAdapter([profile = m_profile, promise](Adapter &adapter) {
        applyProfile(adapter, profile, [promise](const Result<Comparison> &result) {
            promise->addResult(result);
            promise->finish();
        });
    });
}

} // namespace lidarscope
