//! For the tests of anything that makes plans: snapshots, and faults at every step.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;
use std::{fs, io};

use super::{ChangeId, Draft, Executor, Plan};
use crate::disk::{Disk, Kind, RealDisk};
use crate::error::Result;
use crate::store::{Records, Store};
use crate::testing::Scratch;

/// What happens at the numbered point, counted from 0, where the executor touches the disk.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Fault {
    /// The disk is full, this once.
    Once(usize),
    /// Nothing works from there on, rolling back included, as if the process had died.
    From(usize),
    /// The process says so on standard output and waits to be killed.
    Hang(usize),
}

thread_local! {
    /// Waiting for the drive matters only in a power cut, and is most of the time a change takes.
    pub(crate) static FLUSHES: Cell<bool> = const { Cell::new(true) };
    static FAULT: Cell<Option<Fault>> = const { Cell::new(None) };
    static REACHED: Cell<usize> = const { Cell::new(0) };
}

pub(super) const HANGING: &str = "waiting to be killed";

pub(super) fn reach_fault_point() -> io::Result<()> {
    let point = REACHED.replace(REACHED.get() + 1);
    match FAULT.get() {
        Some(Fault::Once(at)) if point == at => Err(io::ErrorKind::StorageFull.into()),
        Some(Fault::From(at)) if point >= at => Err(io::ErrorKind::StorageFull.into()),
        Some(Fault::Hang(at)) if point == at => {
            println!("\n{HANGING}");
            // Also ends when the parent does.
            io::stdin().read_line(&mut String::new())?;
            std::process::abort()
        }
        _ => Ok(()),
    }
}

/// Runs `work` on this thread with a fault, and counts the points that it reached.
pub(crate) fn with_fault<T>(fault: Option<Fault>, work: impl FnOnce() -> T) -> (T, usize) {
    FAULT.set(fault);
    REACHED.set(0);
    let result = work();
    FAULT.set(None);
    (result, REACHED.get())
}

/// Every entry's kind, mode and content, by its path.
pub(crate) type Tree = BTreeMap<PathBuf, String>;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Snapshot {
    pub tree: Tree,
    pub records: Records,
}

/// A tree on any disk. No link is followed.
pub(crate) fn tree(disk: &dyn Disk, root: &Path) -> Tree {
    tree_without(disk, root, &[])
}

fn tree_without(disk: &dyn Disk, root: &Path, left_out: &[PathBuf]) -> Tree {
    let (mut tree, mut pending) = (Tree::new(), vec![root.to_owned()]);
    while let Some(path) = pending.pop() {
        if left_out.contains(&path) {
            continue;
        }
        let stat = disk.stat(&path).unwrap();
        let summary = match stat.kind {
            Kind::Folder => {
                pending.extend(disk.list(&path).unwrap().iter().map(|(name, _)| path.join(name)));
                format!("folder {:o}", stat.mode)
            }
            Kind::File => {
                format!(
                    "file {:o} {}",
                    stat.mode,
                    disk.read(&path, u64::MAX).unwrap().escape_ascii()
                )
            }
            Kind::Link => format!("link {:?}", disk.link_target(&path).unwrap()),
            Kind::Special => "special".to_owned(),
        };
        if !left_out.iter().any(|inner| inner.starts_with(&path)) {
            tree.insert(path, summary);
        }
    }
    tree
}

/// Everything in the scratch folder but the app's own folders, and the records.
pub(crate) fn snapshot(scratch: &Scratch) -> Snapshot {
    Snapshot { tree: scratch_tree(&RealDisk, scratch), records: records(scratch) }
}

/// What [`snapshot`] should give once the draft is applied.
pub(crate) fn promised(scratch: &Scratch, draft: &Draft) -> Snapshot {
    Snapshot { tree: scratch_tree(draft, scratch), records: draft.records().clone() }
}

fn scratch_tree(disk: &dyn Disk, scratch: &Scratch) -> Tree {
    let machine = scratch.machine();
    tree_without(disk, &scratch.root, &[machine.data_folder(), machine.cache_folder()])
}

pub(crate) fn records(scratch: &Scratch) -> Records {
    let store = Store::open_if_present(&scratch.machine().data_folder()).unwrap();
    store.map(|store| store.records().unwrap()).unwrap_or_default()
}

pub(crate) fn executor(scratch: &Scratch) -> Executor {
    Executor::new(&scratch.machine())
}

pub(crate) fn apply(scratch: &Scratch, plan: &Plan) -> Result<ChangeId> {
    executor(scratch).apply(plan, UNIX_EPOCH)
}

/// Undoes a change, which must displace nothing.
pub(crate) fn undo(scratch: &Scratch, id: Option<ChangeId>) -> ChangeId {
    let undo = executor(scratch).plan_undo(id).unwrap();
    assert_eq!(undo.displaced, [] as [PathBuf; 0]);
    apply(scratch, &undo.draft.finish(undo.title)).unwrap()
}

/// Applies a plan with a failure at every point, then with a death at every point, then with a
/// death at every point of the recovery. It must be all there or not at all, and undo exactly.
pub(crate) fn survives_every_fault(
    setup: impl FnOnce(&Scratch),
    make_plan: impl FnOnce(&Scratch) -> Plan,
) {
    let scratch = Scratch::new();
    setup(&scratch);
    let plan = make_plan(&scratch);
    survives_in(&scratch, &plan, || snapshot(&scratch));
}

pub(super) fn survives_in(scratch: &Scratch, plan: &Plan, look: impl Fn() -> Snapshot) {
    let executor = executor(scratch);
    let before = look();
    apply(scratch, plan).unwrap();
    let after = look();
    assert_ne!(before, after, "the plan does nothing");
    undo(scratch, None);
    assert_eq!(look(), before, "undo");

    FLUSHES.set(false);
    // Returns whether the change was made, and leaves everything as it was before.
    let attempt = |fault: Fault, in_recovery: Option<Fault>| {
        let context = format!("{fault:?}, then {in_recovery:?}");
        let (entries, bin) = (executor.history().unwrap().len(), executor.bin_size());
        let (applied, reached) = with_fault(Some(fault), || apply(scratch, plan));
        if let (Err(_), Fault::Once(_)) = (&applied, fault) {
            assert_eq!(look(), before, "not rolled back at once: {context}");
        }
        let (recovered, _) = with_fault(in_recovery, || executor.recover());
        executor.recover().unwrap();
        assert_eq!(&look(), if applied.is_ok() { &after } else { &before }, "{context}");
        assert_eq!(executor.history().unwrap().len(), entries + usize::from(applied.is_ok()));
        let work = fs::read_dir(scratch.machine().data_folder().join("work"));
        assert_eq!(work.map_or(0, Iterator::count), 0, "work left over: {context}");
        if applied.is_ok() {
            undo(scratch, None);
            assert_eq!(look(), before, "undo: {context}");
        } else {
            assert_eq!(executor.bin_size(), bin, "bin: {context}");
        }
        (applied.is_ok(), reached, recovered.is_ok())
    };
    let mut last_before_commit = 0;
    for point in 0.. {
        let (made, reached, _) = attempt(Fault::Once(point), None);
        if reached <= point {
            assert!(made && point > 0);
            break;
        }
        if !attempt(Fault::From(point), None).0 {
            last_before_commit = point;
        }
    }
    for point in 0.. {
        if attempt(Fault::From(last_before_commit), Some(Fault::From(point))).2 {
            break;
        }
    }
}
