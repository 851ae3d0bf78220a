#include "ui/parts/floor/sku_search.h"

#include "core/io/table/cell_values.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QToolTip>

namespace reslot::ui {

SkuSearch::SkuSearch(QWidget* parent) : QLineEdit(parent) {
    setPlaceholderText(tr("Find a SKU"));
    setAccessibleName(tr("Find a SKU"));
    setClearButtonEnabled(true);
    addAction(iconNamed("search"), LeadingPosition);
    auto* suggester = new QCompleter(&suggestions_, this);
    suggester->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    suggester->setMaxVisibleItems(12);
    setCompleter(suggester);
    connect(this, &QLineEdit::textEdited, this, &SkuSearch::suggest);
    connect(this, &QLineEdit::returnPressed, this, &SkuSearch::acceptFirstMatch);
    connect(suggester, qOverload<const QString&>(&QCompleter::activated), this, &SkuSearch::acceptFirstMatch);
}

void SkuSearch::addShortcutTo(QWidget& bar) {
    bar.addAction(tr("Find a &SKU"), QKeySequence::Find, this, [this] {
        setFocus();
        selectAll();
    });
}

void SkuSearch::setCatalog(const Catalog* catalog) {
    catalog_ = catalog;
    entries_.clear();
    suggestions_.setStringList({});
}

std::vector<SkuId> SkuSearch::matches() {
    constexpr std::size_t atMost = 50;
    const QString wanted = text().trimmed();
    if (catalog_ == nullptr || wanted.isEmpty()) {
        return {};
    }
    for (std::size_t sku = entries_.size(); sku < catalog_->size(); ++sku) {
        entries_.append(
            (toQt(catalog_->code(idAt<SkuId>(sku))) + "  " + toQt(catalog_->description(idAt<SkuId>(sku))))
                .trimmed());
    }
    const std::optional<SkuId> exact = catalog_->find(skuKey(wanted.toStdString()));
    std::vector<SkuId> skus;
    if (exact) {
        skus.push_back(*exact);
    }
    for (qsizetype sku = 0; sku < entries_.size() && skus.size() < atMost; ++sku) {
        if (entries_[sku].contains(wanted, Qt::CaseInsensitive) && exact != idAt<SkuId>(sku)) {
            skus.insert(entries_[sku] == wanted ? skus.begin() : skus.end(), idAt<SkuId>(sku));
        }
    }
    return skus;
}

void SkuSearch::suggest() {
    QStringList lines;
    for (const SkuId sku : matches()) {
        lines.append(entries_[static_cast<qsizetype>(sku)]);
    }
    suggestions_.setStringList(lines);
    if (text().isEmpty()) {
        Q_EMIT found(noSku);
    }
}

void SkuSearch::acceptFirstMatch() {
    if (const std::vector<SkuId> skus = matches(); !skus.empty()) {
        completer()->popup()->hide();
        Q_EMIT found(skus.front());
    } else if (!text().isEmpty()) {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()),
                           plainToolTip(tr("No SKU matches “%1”.").arg(text())), this);
    }
}

} // namespace reslot::ui
