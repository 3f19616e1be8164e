//! Working out what each instruction must wait for.

use crate::access::{Access, Space};
use crate::{Field, Geometry, Instruction, Limbs, Op, Operation, Queue, Waits};

/// Who last touched a cell. Instructions are numbered from 1 within each queue; 0 is none.
#[derive(Clone, Copy, Default)]
struct Cell {
    writer: u32,
    writer_queue: u8,
    readers: [u32; Queue::COUNT],
}

/// Adds to a stream of operations the waits that make the chip act as if it ran them one by one.
///
/// A queue reads and writes in order, so within it only a read after a write needs a wait. The EWU
/// needs none even then, since its pipeline is shorter than a register, unless it has changed
/// between long registers and short ones, which overlap.
pub struct WaitPlanner {
    geometry: Geometry,
    cells: [Vec<Cell>; Space::COUNT],
    issued: [u32; Queue::COUNT],
    accesses: Vec<Access>,
    is_ewu_short: bool,
    /// The EWU's last instruction on the other kind of register.
    ewu_changed_at: u32,
}

impl WaitPlanner {
    /// A planner for the start of a program.
    pub fn new(geometry: Geometry) -> Self {
        Self {
            geometry,
            cells: Default::default(),
            issued: [0; Queue::COUNT],
            accesses: Vec::new(),
            is_ewu_short: false,
            ewu_changed_at: 0,
        }
    }

    /// The next instruction of the program. `op` must pass [`Op::check`].
    pub fn next(&mut self, op: Op) -> Instruction {
        Instruction { op, waits: self.waits(op.into()) }
    }

    /// The waits of the program's next operation, which must pass [`Operation::check`].
    pub fn waits(&mut self, operation: Operation) -> Waits {
        let is_short: bool = operation.limbs == Limbs::Short;
        if operation.queues().contains(&Queue::Ewu)
            && std::mem::replace(&mut self.is_ewu_short, is_short) != is_short
        {
            self.ewu_changed_at = self.issued[Queue::Ewu as usize];
        }
        self.accesses.clear();
        operation.list_accesses(&self.geometry, &mut self.accesses);

        let mut needed: [u32; Queue::COUNT] = [0; Queue::COUNT];
        for Access { queue, writes, space, cells } in &self.accesses {
            let tracked: &mut Vec<Cell> = &mut self.cells[space.index()];
            tracked.resize(tracked.len().max(cells.end), Cell::default());
            let mut latest: [u32; Queue::COUNT] = [0; Queue::COUNT];
            for cell in &tracked[cells.clone()] {
                if *writes {
                    latest = std::array::from_fn(|q: usize| latest[q].max(cell.readers[q]));
                }
                let writer: &mut u32 = &mut latest[usize::from(cell.writer_queue)];
                *writer = cell.writer.max(*writer);
            }
            if *writes {
                latest[*queue as usize] = 0;
            } else if *queue == Queue::Ewu {
                let own = tracked[cells.clone()].iter().filter(|c| c.writer_queue == *queue as u8);
                let before_change = own.map(|c| c.writer).filter(|n| *n <= self.ewu_changed_at);
                latest[*queue as usize] = before_change.max().unwrap_or(0);
            }
            needed = std::array::from_fn(|q: usize| needed[q].max(latest[q]));
        }
        // A distance too long for its field becomes a wait for a later instruction, which is safe.
        let waits = Queue::ALL.map(|queue: Queue| match needed[queue as usize] {
            0 => 0,
            number => {
                (self.issued[queue as usize] - number + 1).min(Field::wait(queue).max()) as u8
            }
        });

        operation.queues().iter().for_each(|queue: &Queue| self.issued[*queue as usize] += 1);
        for Access { queue, writes, space, cells } in &self.accesses {
            let number: u32 = self.issued[*queue as usize];
            for cell in &mut self.cells[space.index()][cells.clone()] {
                if *writes {
                    *cell = Cell { writer: number, writer_queue: *queue as u8, ..Cell::default() };
                } else {
                    cell.readers[*queue as usize] = number;
                }
            }
        }
        waits
    }
}
