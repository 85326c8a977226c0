/* form.js: the form, as options of the command. A field that lcdcheck worked out is shown, and not passed. */
/* exported form, commandOf, shellLine, showWorkedOut, showSuggestedMap, resetForm, offerChoices */
"use strict";

const form = document.getElementById("options");
const fields = form.elements;

// Sentences may follow the list. They have four words or more, which tells them from the rest of a name like "Ch. 1".
const CHANNELS_NOTE = /^Read as .*?, with the channels (.*?)\.(?:(?: [^ =]+){4,}\.)?$/;

/** @param {string} id @param {string} text @returns {HTMLInputElement} inside a new label, in the element `id` */
function addField(id, text) {
    const label = document.getElementById(id).appendChild(document.createElement("label"));
    label.append(text);
    return label.appendChild(Object.assign(document.createElement("input"), {spellcheck: false}));
}

/** @param {string} pin @returns {HTMLInputElement} */
function pinField(pin) {
    return fields[`pin-${pin}`] || Object.assign(addField("pins", pin), {name: `pin-${pin}`});
}

function pinFields() {
    return [...document.querySelectorAll("#pins input")];
}

function waiverFields() {
    return [...document.querySelectorAll("#waivers input")];
}

/** @param {HTMLInputElement|HTMLSelectElement} field @returns {string} what the user put there */
function stated(field) {
    return field.value === field.dataset.workedOut ? "" : field.value.trim();
}

/** @param {HTMLInputElement|HTMLSelectElement} field @param {string} value */
function workOut(field, value) {
    if (!stated(field))
        field.value = field.dataset.workedOut = value;
    field.classList.toggle("worked-out", !stated(field));
}

/** @param {string} map as --map takes it @returns {string[][]} each pin with its channel */
function pairsOf(map) {
    return map.split(",").map(pair => pair.match(/^(\w+)=(.+)$/)).filter(Boolean).map(match => match.slice(1));
}

function statedMap() {
    return pinFields()
        .map(field => [field.name.slice("pin-".length), !field.value && field.dataset.workedOut ? "none" : stated(field)])
        .filter(([, channel]) => channel)
        .map(pair => pair.join("="))
        .join(",");
}

/** A name as a path, which no option parser takes for an option. @param {File} file */
function pathOf(file) {
    return file.name.startsWith("-") ? `./${file.name}` : file.name;
}

/** @param {File} capture @returns {{words: string[], inputs: File[]}} */
function commandOf(capture) {
    const [panelFile] = fields["panel-file"].files, [expected] = fields.expect.files;
    const options = {
        "--panel": panelFile ? `./${panelFile.name}` : stated(fields.panel),
        "--size": stated(fields.size),
        "--map": statedMap(),
        "--sample-rate": stated(fields["sample-rate"]),
        "--expect": expected && pathOf(expected),
        "--ignore": waiverFields().filter(field => field.checked).map(field => field.value).join(","),
    };
    const others = fields.others.value.match(/'[^']*'|"[^"]*"|\S+/g) || [];
    const words = [
        "lcdcheck",
        ...Object.entries(options).filter(([, value]) => value).flat(),
        ...fields.strict.checked ? ["--strict"] : [],
        ...others.map(word => word.replace(/^(['"])(.*)\1$/, "$2")),
        pathOf(capture),
    ];
    return {words, inputs: [panelFile, expected, capture].filter(Boolean)};
}

/** @param {string[]} words @returns {string} for a POSIX shell */
function shellLine(words) {
    return words.map(word => /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replace(/'/g, "'\\''")}'`).join(" ");
}

/** @param {string[]} rules those that can be waived */
function offerWaivers(rules) {
    for (const field of waiverFields())
        if (!field.checked && !rules.includes(field.value))
            field.parentNode.remove();
    for (const rule of rules)
        if (!waiverFields().some(field => field.value === rule))
            Object.assign(addField("waivers", rule), {type: "checkbox", value: rule});
}

/** @param {object} report lcdcheck's JSON */
function showWorkedOut(report) {
    const panel = report.panel;
    workOut(fields.panel, fields["panel-file"].files.length ? "" : panel.name);
    workOut(fields.size, panel.columns ? `${panel.columns}x${panel.rows}` : "");
    const note = report.notes.map(({message}) => message.match(CHANNELS_NOTE)).find(Boolean);
    const channels = new Map(pairsOf(note ? note[1] : ""));
    for (const field of pinFields())
        if (field.value)
            workOut(field, "");
    for (const [pin, channel] of channels)
        workOut(pinField(pin), channel);
    offerWaivers(report.findings.map(finding => finding.rule));
}

/** A refusal may suggest a --map, for the user to correct. @param {string} message */
function showSuggestedMap(message) {
    const [, map] = message.match(/--map '?(\w+=[^\n']*)/) || [];
    for (const [pin, channel] of pairsOf(map || ""))
        if (pin !== "PIN" && channel !== "CHANNEL" && !stated(pinField(pin)))
            pinField(pin).value = pinField(pin).dataset.suggested = channel;
}

/** What was worked out for one capture does not hold for the next. What the user stated may. */
function resetForm() {
    for (const field of fields) {
        if ([field.dataset.workedOut, field.dataset.suggested].includes(field.value))
            field.value = "";
        delete field.dataset.workedOut;
        delete field.dataset.suggested;
        field.classList.remove("worked-out");
    }
}

/** Takes the panels and the pins from the program, so that the page has no list of its own. @param {string} help */
function offerChoices(help) {
    for (const name of help.match(/^Panels:(.*(\n .*)*)/m)[1].match(/[^\s,]+/g))
        fields.panel.add(new Option(name));
    for (const word of help.match(/PIN:([^]*?)\.\n/)[1].match(/\S+/g))
        for (const pin of word === "d0..d7" ? Array.from("01234567", bit => `d${bit}`) : [word])
            pinField(pin);
}

form.addEventListener("input", ({target}) => target.classList.remove("worked-out"));
