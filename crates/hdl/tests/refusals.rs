//! Kernels that have no faithful Verilog are refused, with the reason.

use ive_hdl::emit;
use ive_hdl::prelude::*;

const OFFSET: usize = 2;

/// Checks that a block with this kernel is refused with this message.
macro_rules! refused {
    ($test:ident, $message:literal, $($kernel:tt)*) => {
        #[test]
        fn $test() {
            #[derive(LogicBlock)]
            struct Subject {
                name: Name,
                x: Signal<In, Bits<8>>,
                y: Signal<Out, Bits<4>>,
            }
            impl Logic for Subject {
                $($kernel)*
            }
            let name = Name::new("subject", "A test.");
            let subject = Subject { name, x: Signal::default(), y: Signal::default() };
            let error = emit(&subject).unwrap_err().to_string();
            assert!(error.contains($message), "{error}");
        }
    };
}

refused!(
    a_latch,
    "`y` is not driven on every path",
    #[hdl_gen]
    fn update(&mut self) {
        if self.x.val().any() {
            self.y.next = 1.into();
        }
    }
);

refused!(
    a_rust_constant,
    "`OFFSET` is not in the block",
    #[hdl_gen]
    fn update(&mut self) {
        self.y.next = self.x.val().get_bits::<4>(OFFSET);
    }
);

refused!(
    a_literal_that_does_not_fit,
    "16 does not fit in 4 bits",
    #[hdl_gen]
    fn update(&mut self) {
        self.y.next = 16.into();
    }
);

refused!(
    arithmetic_in_an_offset,
    "does arithmetic on a signal",
    #[hdl_gen]
    fn update(&mut self) {
        self.y.next = self.x.val().get_bits::<4>(self.x.val().index() + 1);
    }
);

refused!(
    an_assigned_input,
    "cannot be assigned",
    #[hdl_gen]
    fn update(&mut self) {
        self.x.next = 0.into();
    }
);

#[derive(Clone, LogicBlock)]
struct Source {
    name: Name,
    value: Param,
    y: Signal<Out, Bits<4>>,
}

impl Logic for Source {
    #[hdl_gen]
    fn update(&mut self) {
        self.y.next = self.value.val().to_bits();
    }
}

#[derive(LogicBlock)]
struct Parent {
    name: Name,
    y: Signal<Out, Bits<4>>,
    sources: Vec<Source>,
}

impl Logic for Parent {
    #[hdl_gen]
    fn update(&mut self) {
        self.y.next = self.sources[0].y.val() ^ self.sources[1].y.val();
    }
}

fn parent(values: [usize; 2]) -> Parent {
    let source = |v| Source {
        name: Name::new("source", "A test."),
        value: Param::new(v),
        y: Signal::default(),
    };
    Parent {
        name: Name::new("parent", "A test."),
        y: Signal::default(),
        sources: values.map(source).into(),
    }
}

#[test]
fn equal_blocks_are_one_module_and_unequal_ones_cannot_share_a_name() {
    let design = emit(&parent([3, 3])).unwrap();
    assert_eq!((design.modules.len(), design.count("ive_source")), (2, 2));
    let error = emit(&parent([3, 4])).unwrap_err().to_string();
    assert!(error.contains("top.sources$1: a different block is also named ive_source"), "{error}");
}

/// The manual says that RustHDL's own printer cannot print our dialect, and why.
#[test]
fn rust_hdls_own_printer_fails_on_the_dialect() {
    #[derive(LogicBlock)]
    struct Pick {
        name: Name,
        x: Bus<In>,
        y: Signal<Out, Word>,
        held: Delay<Word>,
        clock: Signal<In, Clock>,
    }
    impl Logic for Pick {
        #[hdl_gen]
        fn update(&mut self) {
            clock!(self, clock, held);
            self.held.d.next = self.x[1].val();
            self.y.next = self.held.q.val();
        }
    }
    let block = build!(Pick { name: Name::new("pick", "A test."), x: Bus::new(2); y, held, clock });
    assert!(emit(&block).unwrap().modules[0].verilog.contains("held_q <= x[55:28];"));

    let theirs = rust_hdl::prelude::generate_verilog_unchecked(&block);
    assert_eq!(theirs.matches("x$1").count(), 1, "the lane is read and not declared:\n{theirs}");
    assert!(theirs.contains("`q` <= `d`"), "the delay's names are not filled in:\n{theirs}");
}
