/* system.js: as much of WASI as lcdcheck calls, over files that live in the browser's memory. */
/* exported System, UserFile, MemoryFile */
"use strict";

const ERRNO = {ok: 0, badf: 8, inval: 28, noent: 44, nosys: 52};
const KIND = {device: 2, folder: 3, file: 4};
const FOLDER = 3; // the descriptor of the one folder, after the standard three

class Exit {
    /** @param {number} status */
    constructor(status) {
        this.status = status;
    }
}

/** A file that the user chose. It is read a piece at a time, so its size does not matter. */
class UserFile {
    /** @param {Blob} blob @param {(bytes: number) => void} onRead told of each piece */
    constructor(blob, onRead) {
        Object.assign(this, {blob, onRead, size: blob.size, start: 0, piece: new Uint8Array(0)});
    }

    /** @param {number} at @param {number} most @returns {Uint8Array} */
    read(at, most) {
        if (at < this.start || at >= this.start + this.piece.length) {
            this.start = at;
            this.piece = new Uint8Array(new FileReaderSync().readAsArrayBuffer(this.blob.slice(at, at + 2 ** 20)));
            this.onRead(this.piece.length);
        }
        return this.piece.subarray(at - this.start, at - this.start + most);
    }
}

class MemoryFile {
    constructor() {
        this.bytes = new Uint8Array(0);
        this.size = 0;
    }

    /** @param {number} at @param {number} most @returns {Uint8Array} */
    read(at, most) {
        return this.bytes.subarray(at, Math.min(at + most, this.size));
    }

    /** @param {number} at @param {Uint8Array} bytes */
    write(at, bytes) {
        this.size = Math.max(this.size, at + bytes.length);
        if (this.size > this.bytes.length) {
            const larger = new Uint8Array(Math.ceil(this.size * 1.5));
            larger.set(this.bytes);
            this.bytes = larger;
        }
        this.bytes.set(bytes, at);
    }

    /** @returns {string} */
    text() {
        return new TextDecoder().decode(this.read(0, this.size));
    }
}

/** Methods in snake case are WASI's. Their arguments are numbers, most of them addresses, and they give an ERRNO. */
class System {
    /** @param {string[]} words the command @param {Map<string, UserFile|MemoryFile>} files by name */
    constructor(words, files) {
        this.words = words.map(word => new TextEncoder().encode(word + "\0"));
        this.files = files;
        this.out = new MemoryFile();
        this.err = new MemoryFile();
        this.open = [new MemoryFile(), this.out, this.err].map(file => ({file, at: 0, kind: KIND.device}));
        this.open[FOLDER] = {file: new MemoryFile(), at: 0, kind: KIND.folder};
    }

    /** @param {WebAssembly.Module} program @returns {number} its exit status */
    run(program) {
        const imports = {};
        for (const {module, name} of WebAssembly.Module.imports(program)) {
            const call = this[name] || (() => ERRNO.nosys);
            imports[module] = imports[module] || {};
            imports[module][name] = (...values) =>
                name.startsWith("fd_") && !this.open[values[0]] ? ERRNO.badf : call.apply(this, values);
        }
        const instance = new WebAssembly.Instance(program, imports);
        this.memory = instance.exports.memory;
        try {
            instance.exports._start();
            return 0;
        } catch (thrown) {
            if (thrown instanceof Exit)
                return thrown.status;
            throw thrown;
        }
    }

    // Views go stale when the memory grows, so none is kept.
    get view() {
        return new DataView(this.memory.buffer);
    }

    bytesAt(address, size) {
        return new Uint8Array(this.memory.buffer, address >>> 0, size);
    }

    give(address, value) {
        this.view.setUint32(address >>> 0, value, true);
        return ERRNO.ok;
    }

    giveLarge(address, value) {
        this.view.setBigUint64(address >>> 0, BigInt(value), true);
        return ERRNO.ok;
    }

    giveStatus(address, file, kind) {
        this.bytesAt(address, 64).fill(0)[16] = kind;
        this.giveLarge(address + 8, [...this.files.values()].indexOf(file) + 1); // the inode
        return this.giveLarge(address + 32, file.size);
    }

    buffers(list, count) {
        const word = index => this.view.getUint32((list >>> 0) + 4 * index, true);
        return Array.from({length: count}, (_, i) => this.bytesAt(word(2 * i), word(2 * i + 1)));
    }

    fileNamed(address, size) {
        const path = new TextDecoder("utf-8", {ignoreBOM: true}).decode(this.bytesAt(address, size));
        return this.files.get(path.replace(/^\.\//, ""));
    }

    dup(descriptor) {
        return this.open.push(this.open[descriptor]) - 1;
    }

    new_file() {
        return this.open.push({file: new MemoryFile(), at: 0, kind: KIND.file}) - 1;
    }

    proc_exit(status) {
        throw new Exit(status);
    }

    args_sizes_get(count, size) {
        this.give(count, this.words.length);
        return this.give(size, this.words.reduce((sum, word) => sum + word.length, 0));
    }

    args_get(pointers, text) {
        for (const [i, word] of this.words.entries()) {
            this.give(pointers + 4 * i, text);
            this.bytesAt(text, word.length).set(word);
            text += word.length;
        }
        return ERRNO.ok;
    }

    environ_sizes_get(count, size) {
        this.give(count, 0);
        return this.give(size, 0);
    }

    environ_get() {
        return ERRNO.ok;
    }

    clock_time_get(clock, precision, time) {
        return this.giveLarge(time, Date.now() * 1e6);
    }

    random_get(address, size) {
        crypto.getRandomValues(this.bytesAt(address, size));
        return ERRNO.ok;
    }

    path_filestat_get(folder, flags, name, size, status) {
        const file = this.fileNamed(name, size);
        return file ? this.giveStatus(status, file, KIND.file) : ERRNO.noent;
    }

    path_open(folder, lookup, name, size, how, rights, inherited, flags, descriptor) {
        const file = this.fileNamed(name, size);
        return file ? this.give(descriptor, this.open.push({file, at: 0, kind: KIND.file}) - 1) : ERRNO.noent;
    }

    fd_prestat_get(descriptor, status) {
        this.give(status, 0);
        return descriptor === FOLDER ? this.give(status + 4, 1) : ERRNO.badf;
    }

    fd_prestat_dir_name(descriptor, name) {
        this.bytesAt(name, 1)[0] = "/".charCodeAt(0);
        return ERRNO.ok;
    }

    // With every right, the one to seek among them, no stream passes for a terminal.
    fd_fdstat_get(descriptor, status) {
        this.bytesAt(status, 24).fill(0).fill(0xFF, 8)[0] = this.open[descriptor].kind;
        return ERRNO.ok;
    }

    fd_filestat_get(descriptor, status) {
        return this.giveStatus(status, this.open[descriptor].file, this.open[descriptor].kind);
    }

    fd_close(descriptor) {
        delete this.open[descriptor];
        return ERRNO.ok;
    }

    fd_seek(descriptor, offset, whence, result) {
        const open = this.open[descriptor];
        const at = [0, open.at, open.file.size][whence] + Number(offset);
        if (!(at >= 0))
            return ERRNO.inval;
        open.at = at;
        return this.giveLarge(result, at);
    }

    fd_tell(descriptor, result) {
        return this.giveLarge(result, this.open[descriptor].at);
    }

    fd_read(descriptor, list, count, result) {
        const open = this.open[descriptor], start = open.at;
        for (const buffer of this.buffers(list, count)) {
            for (let filled = 0, piece; filled < buffer.length && open.at < open.file.size; filled += piece.length) {
                piece = open.file.read(open.at, buffer.length - filled);
                if (!piece.length)
                    throw new Error("the file became shorter while it was read");
                buffer.set(piece, filled);
                open.at += piece.length;
            }
        }
        return this.give(result, open.at - start);
    }

    fd_write(descriptor, list, count, result) {
        const open = this.open[descriptor], start = open.at;
        if (!open.file.write)
            return ERRNO.badf;
        for (const buffer of this.buffers(list, count)) {
            open.file.write(open.at, buffer);
            open.at += buffer.length;
        }
        return this.give(result, open.at - start);
    }
}
